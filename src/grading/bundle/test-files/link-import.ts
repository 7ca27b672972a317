import { isBuiltin } from 'node:module';
import { didYouMean } from '../../../text/did-you-mean.ts';
import { isEnvFile } from '../../intake/file-names.ts';
import type { Project } from '../../intake/project/project.ts';
import { resolveFile } from '../../intake/project/resolve-file.ts';
import { isPath, resolveImport, targetsOf } from '../../intake/project/resolve-import.ts';
import { testsOnly } from '../../test-runner/refusals.ts';
import { isForTests, toolFor } from '../../test-runner/tool-names.ts';
import type { Link, TestSettings } from '../../test-runner/types.ts';
import { isSheet } from '../modules/load-file.ts';
import { isSharedPackage, packagePathOf } from '../packages/allowed.ts';
import { standInFor } from '../packages/stand-ins.ts';
import type { LabPackages } from '../stack/lab-packages.ts';

export interface Importer {
  file: string;
  project: Project;
  /** The files that it may mean: the first list wins. */
  names: (readonly string[])[];
  /** The tests' files that `moduleNameMapper` may lead any file to. */
  standIns: readonly string[];
  /** For a file of the work: the tests' files. */
  closed?: readonly string[];
}

/** What one import leads to. One that fails does so only when it runs, since a mock may stand in for it. */
export function linkImport(
  written: string,
  importer: Importer,
  settings: TestSettings,
  packages: LabPackages,
): Link {
  for (const [pattern, targets] of settings.mapper) {
    const found = new RegExp(pattern).exec(written);
    if (!found) continue;
    const links = targets
      .map((target) => target.replace(/\$(\d+)/g, (_, group: string) => found[Number(group)] ?? ''))
      .map((target) =>
        linkPlain(
          target,
          target.startsWith('./')
            ? { ...importer, file: '', names: [importer.standIns, ...importer.names] }
            : importer,
          settings,
          packages,
        ),
      );
    const link = links.find((one) => !one.startsWith('fault:'));
    if (link) return link;
  }
  return linkPlain(written, importer, settings, packages);
}

function linkPlain(written: string, importer: Importer, settings: TestSettings, packages: LabPackages): Link {
  const { file, project, names, closed } = importer;
  const { name } = packagePathOf(written) ?? {};
  // For a test, no file of the work stands in for React or the router.
  const isPinned =
    name !== undefined &&
    (project.pins.has(name) || (!closed && (isSharedPackage(name) || isForTests(name))));
  const inFiles = (some: readonly string[]): string[] =>
    [
      resolveImport(some, project, file, written),
      ...(isPath(written) ? [] : settings.modulePaths.map((folder) => resolveFile(some, folder + written))),
    ].filter((one) => one !== undefined);
  const [found] = isPinned || isBuiltin(written) ? [] : names.flatMap(inFiles);
  if (found !== undefined && !isEnvFile(found))
    return `file:${found}${/\?(raw|url|inline|react)\b/.exec(written)?.[0] ?? ''}`;
  const [theirs] = closed && !isPinned ? inFiles(closed) : [];
  if (theirs !== undefined) return `fault:${testsOnly(theirs)}`;
  if (isPath(written) || (name === undefined && !isBuiltin(written))) {
    const [target = written] = targetsOf(project, file, written);
    return `fault:There is no file ${target}.${didYouMean(target, names.flat())} Check its name, and that it was handed in.`;
  }
  if (isBuiltin(written) || name === undefined) return `tool:node:${written.replace(/^node:/, '')}`;
  const tool = toolFor(written);
  if (tool) return `tool:${tool}`;
  if (
    isSheet(written) ||
    standInFor(written)?.loader === 'css' ||
    /^(vitest\/globals|@types\/)/.test(written)
  )
    return 'tool:nothing';
  if (/^(msw|vitest)$/.test(name)) return `unsupported:"${written}"`;
  const why = packages.has(name) ? undefined : packages.use.whyNever(name);
  return why ? `fault:${why}` : `package:${written}`;
}
