import { posix } from 'node:path';
import {
  isArchive,
  isBuildOutput,
  isEntry,
  isEnvFile,
  isInstalled,
  isRead,
  isScript,
  isSettings,
  isTestFile,
  namesKata,
  NOT_THE_STUDENTS,
  withoutArchive,
} from '../../grading/intake/file-names.ts';
import { folderAt } from '../../grading/intake/project/paths.ts';

/** The work as a whole, for a kata that has no folder of its own. No kata has this id. */
export const WHOLE = '';

export interface Repository {
  /** Every path that it ever had. */
  paths: ReadonlySet<string>;
  /** The pictures and papers that its code mentions, in lower case, each with its last folder: `img/*.png`. */
  mentioned: readonly string[];
  kataIds: readonly string[];
  /** The katas in which the student writes the tests. */
  testingIds: readonly string[];
}

const CODE = /\.(s?css|sass|json|html|snap)$/i;
const NOT_CODE =
  /^(renovate|vercel|firebase|npm-shrinkwrap|composer)\.json$|^(prettier|stylelint|commitlint)\.config\./i;

/** Tells whose work a change to a path changes: katas' ids, and `WHOLE`. Nobody's, if grading does not read it. */
export function workChangedBy({
  paths,
  mentioned,
  kataIds,
  testingIds,
}: Repository): (path: string) => string[] {
  const lower = [...paths].map((path) => path.toLowerCase());
  const projects = new Set(lower.filter((path) => posix.basename(path) === 'package.json').map(folderAt));
  const apps = new Set(lower.filter(isEntry).map(folderAt));
  const kataRepositories = new Set(
    lower.flatMap((path) => /^((?:(?!src\/)[^/]+\/)*?)(?:exercises|graders)\//.exec(path)?.[1] ?? []),
  );

  const isUsed = (path: string): boolean => {
    const name = posix.basename(path);
    if (NOT_CODE.test(name)) return false;
    if (isScript(name) || CODE.test(name) || isSettings(name) || isEnvFile(name) || isArchive(name))
      return true;
    return mentioned.some((mention) => isMeant(path, mention));
  };

  /** The katas whose folders hold the path; nothing where it is in a folder that grading passes over. */
  function katasOf(names: readonly string[]): string[] | undefined {
    const ids: string[] = [];
    let above = '';
    for (const [at, name] of names.entries()) {
      const isFolder = at < names.length - 1;
      if (!isFolder && !isArchive(name)) break;
      const isTop = above === '' || projects.has(above);
      if (isInstalled(name) || (projects.has(above) && isBuildOutput(name)) || (isTop && name === 'docs'))
        return;
      if (kataRepositories.has(above) && NOT_THE_STUDENTS.test(name)) return;
      // src/components/Toggle is a part of the app around it.
      const isPart = /(^|\/)src\//.test(above) && !apps.has(`${above}${name}/`);
      if (!isPart) ids.push(...kataIds.filter((id) => namesKata(withoutArchive(name), id)));
      above += `${name}/`;
    }
    return ids;
  }

  const filed = new Set(lower.flatMap((path) => katasOf(path.split('/')) ?? []));
  const hasLooseTests = filed.size === 0 && lower.some(isTestFile);
  const unfiledTesting = hasLooseTests ? [...testingIds] : [];
  const known = new Map<string, string[]>();
  const ownersOf = (path: string): string[] => {
    const ids = katasOf(path.split('/'));
    if (!ids || !isRead(path, true) || !isUsed(path)) return [];
    // Only a kata in which the student writes the tests reads theirs.
    if (!isRead(path)) return ids.length > 0 ? ids.filter((id) => testingIds.includes(id)) : unfiledTesting;
    return [WHOLE, ...(ids.length > 0 ? ids : unfiledTesting)];
  };
  return (path) => {
    if (!known.has(path)) known.set(path, ownersOf(path.toLowerCase()));
    return known.get(path)!;
  };
}

/** A name with a star or a variable in it means any such file in its folder, but for a README. */
function isMeant(path: string, mention: string): boolean {
  const [name, written] = [posix.basename(path), posix.basename(mention)];
  if (!/^\.|[*}]/.test(written)) return name === written;
  const folder = /^[\w-]+\//.exec(mention)?.[0] ?? '';
  return name.endsWith(written.replace(/.*[*}]/, '')) && path.includes(folder) && !name.startsWith('readme.');
}
