import { importedFiles, specifiersIn } from '../../intake/project/imported-files.ts';
import { textAt } from '../../intake/project/paths.ts';
import { resolveImport } from '../../intake/project/resolve-import.ts';
import type { ReadyWork } from '../../intake/work.ts';
import type { Basis } from '../basis.ts';
import { packagePathOf } from '../packages/allowed.ts';
import { pinsOlderReact } from '../packages/choose-react.ts';
import { bundledTool } from '../styles/bundle-tool.ts';
import { declarationFiles } from './declarations.ts';
import { OLDER_TYPES } from './older-types.ts';
import type { TypeInput, TypeJob } from './type-job.ts';

const TYPED = /\.([cm]?[jt]s|[jt]sx|json)$/;

/** The compiler's job for the files that the app uses, the work's own declarations, and `extraFiles`. */
export async function prepareTypes(
  work: ReadyWork,
  extraFiles: Record<string, string> = {},
  basis?: Basis,
): Promise<TypeJob> {
  const { entry, project } = work;
  const files = new Map(work.files);
  for (const [name, text] of Object.entries(extraFiles)) files.set(name, new TextEncoder().encode(text));
  const names = [...files.keys()];
  const starts = [
    entry,
    project.main ?? entry,
    ...names.filter((name) => name.endsWith('.d.ts')),
    ...Object.keys(extraFiles),
  ];
  const used = new Set(starts.flatMap((start) => [...importedFiles(files, project, start)]));

  const input: TypeInput = { entry, texts: [], links: [] };
  const packages = new Set<string>();
  for (const file of [...used].filter((name) => TYPED.test(name))) {
    input.texts.push([file, textAt(files, file)]);
    for (const specifier of specifiersIn(file, textAt(files, file))) {
      const target = resolveImport(names, project, file, specifier);
      if (target === undefined) packages.add(packagePathOf(specifier)?.name ?? '');
      else input.links.push([file, specifier, target]);
    }
  }
  if (pinsOlderReact(project.pins)) input.texts.push(['.older-react.d.ts', OLDER_TYPES]);
  return {
    toolFile: await compilerFile(),
    declarationFiles: await declarationFiles([...packages], basis),
    input,
    imported: [...packages],
  };
}

export function compilerFile(): Promise<string> {
  return bundledTool('typescript', 'types/compiler.ts');
}
