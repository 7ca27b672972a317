import { fileIn, textAt } from '../../intake/project/paths.ts';
import { resolveImport } from '../../intake/project/resolve-import.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { buildWith } from '../build-with.ts';
import { BY_KEY } from '../modules/project-modules.ts';
import type { PackageUse } from '../packages/package-use.ts';
import { withoutComments } from './link-sheets.ts';
import type { LinkedSheets } from './style-job.ts';

/**
 * Tailwind's config and plugins as one script, which only a worker runs. It sets `settings`: a function that
 * loads each one, by the name that a sheet gives it, or by '' for Tailwind 3's own config file.
 */
export async function bundleSettings(
  work: ReadyWork,
  use: PackageUse,
  { texts }: LinkedSheets,
  tailwind: 3 | 4,
): Promise<string> {
  const { files, project } = work;
  const sources = new Map<string, string>();
  const usual = tailwind === 3 ? fileIn(files, project.root, /^tailwind\.config\.[cm]?[jt]s$/i) : undefined;
  if (usual !== undefined && textAt(files, usual).trim() !== '') sources.set('', BY_KEY + usual);
  for (const [sheet, text] of texts) {
    for (const [, directive, name = ''] of withoutComments(text).matchAll(
      /@(config|plugin)\s+["']([^"'\n]+)["']/g,
    )) {
      const file = resolveImport([...files.keys()], project, sheet, name);
      sources.set(
        tailwind === 3 && directive === 'config' ? '' : name,
        file === undefined ? name.replace(/^kata:/, '') : BY_KEY + file,
      );
    }
  }
  if (sources.size === 0) return '';
  const table = Array.from(
    sources,
    ([name, path]) => `[${JSON.stringify(name)}, () => require(${JSON.stringify(path)})]`,
  );
  const { outputFiles } = await buildWith(
    {
      work,
      use,
      purpose: 'config',
      tailwind,
      cssOf: () => ({ contents: '' }),
      entry: { contents: `globalThis.settings = new Map([${table.join(', ')}]);`, loader: 'js' },
    },
    { format: 'iife', define: { __dirname: '"."' }, supported: { 'dynamic-import': false } },
  );
  return outputFiles[0]!.text;
}
