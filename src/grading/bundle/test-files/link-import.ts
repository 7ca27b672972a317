import { isBuiltin } from 'node:module';
import { didYouMean } from '../../../text/did-you-mean.ts';
import { isEnvFile } from '../../intake/file-names.ts';
import type { Project } from '../../intake/project/project.ts';
import { isPath, resolveImport, targetsOf } from '../../intake/project/resolve-import.ts';
import { toolFor } from '../../test-runner/tool-names.ts';
import { testsOnly } from '../../test-runner/refusals.ts';
import type { Link } from '../../test-runner/types.ts';
import { isSheet } from '../modules/load-file.ts';
import { isSharedPackage, packagePathOf } from '../packages/allowed.ts';
import type { PackageUse } from '../packages/package-use.ts';
import { standInFor } from '../packages/stand-ins.ts';

export interface Importer {
  file: string;
  project: Project;
  /** The files that it may mean: the first list wins. */
  names: (readonly string[])[];
  /** For a file of the work: the tests' files. */
  closed?: readonly string[];
}

/** What one import leads to. One that fails does so only when it runs, since a mock may stand in for it. */
export function linkImport(written: string, importer: Importer, use: PackageUse): Link {
  const { file, project, names, closed } = importer;
  const tool = toolFor(written);
  if (tool) return `tool:${tool}`;
  if (/\?(raw|inline)\b/.test(written)) return `unsupported:Importing a file's text, as "${written}" does,`;
  const { name } = packagePathOf(written) ?? {};
  // For a test, no file of the work stands in for React or the router.
  const isPinned = name !== undefined && (project.pins.has(name) || (!closed && isSharedPackage(name)));
  const [found] = isPinned ? [] : names.flatMap((some) => resolveImport(some, project, file, written) ?? []);
  if (found !== undefined && !isEnvFile(found)) return `file:${found}`;
  const theirs = closed && !isPinned ? resolveImport(closed, project, file, written) : undefined;
  if (theirs !== undefined) return `fault:${testsOnly(theirs)}`;
  if (isBuiltin(written) && !isPinned) return `unsupported:Node's module "${written}"`;
  if (isPath(written) || name === undefined) {
    const [target = written] = targetsOf(project, file, written);
    return `fault:There is no file ${target}.${didYouMean(target, names.flat())} Check its name, and that it was handed in.`;
  }
  if (isSheet(written) || standInFor(written)?.loader === 'css') return 'tool:nothing';
  if (standInFor(written)) return `package:${written}`;
  if (/^(msw|vitest|@testing-library\/(react|dom|jest-dom|user-event))$/.test(name))
    return `unsupported:"${written}"`;
  if (closed && /\b(jest|vitest|sinon)\b/.test(name)) return `fault:${testsOnly(name)}`;
  const why = use.whyNever(name);
  if (why) return `fault:${why}`;
  return use.take(name) ? `package:${written}` : `not-installed:${written}`;
}
