import { posix } from 'node:path';
import type { Kata } from '../../catalog/catalog.ts';
import { isEntry, isInstalled, isScript, isSettings, isTestFile, isWork } from '../file-names.ts';
import { looksLikeProject } from '../project-places.ts';
import { folderAt, shallowest } from '../project/paths.ts';
import { starterFiles } from '../starter.ts';

interface Landmarks {
  /** The folders from which the work may be run: the top, and each project. */
  homes: string[];
  /** The files that grading may start from, and their settings. */
  starts: string[];
}

/** More that are alike make a library, not somebody's work. */
const MOST_ALIKE = 20;
const START = /^((app|main|index)\.[jt]sx?|index\.html)$/;

/** Where the work may be among more files than can be read. */
export async function findLandmarks(
  all: readonly string[],
  kata: Kata,
  isChangedApp: (path: string) => Promise<boolean>,
): Promise<Landmarks> {
  const paths = all.filter((path) => !path.split('/').some(isInstalled));
  const usual = Array.from(starterFiles(kata).keys(), (path) => path.toLowerCase());
  const projects = findProjects(paths, kata.lab ? usual.filter(isScript) : []);
  const homes = [...new Set(['', ...projects])];
  const isStart = (path: string, home: string): boolean => {
    const rest = path.slice(home.length).toLowerCase();
    const name = rest.replace(/^(src|public)\//, '');
    const isNamed = !name.includes('/') && (START.test(name) || isSettings(name));
    return isNamed || usual.includes(rest) || usual.includes(`src/${rest}`);
  };
  const starts = paths.filter((path) => homes.some((home) => path.startsWith(home) && isStart(path, home)));
  if (kata.testing) starts.push(...nearest(paths.filter(isTestFile)));

  // Beside a project, an app.js is a server's.
  const apps = paths.filter((path) => isEntry(path) && (projects.length === 0 || /x$/i.test(path)));
  const changed: string[] = [];
  for (const path of apps.slice(0, MOST_ALIKE)) if (await isChangedApp(path)) changed.push(path);
  starts.push(...nearest(changed));

  // A lone script is the entry whatever its name.
  if (projects.length + changed.length === 0)
    starts.push(...nearest(paths.filter((path) => isScript(path) && isWork(path))));
  return { homes, starts };
}

/** The folders that are laid out as a project, or have one of a lab's scripts. */
function findProjects(paths: readonly string[], labScripts: readonly string[]): string[] {
  const names = new Map<string, string[]>();
  const folders = new Set<string>();
  for (const path of paths) {
    const folder = folderAt(path);
    folders.add(folderAt(folder.slice(0, -1))).add(folder);
    const key = folder.toLowerCase();
    if (!names.has(key)) names.set(key, []);
    names.get(key)!.push(posix.basename(path).toLowerCase());
  }
  const namesIn = (folder: string): string[] => names.get(folder.toLowerCase()) ?? [];
  const projects = [...folders].filter((folder) =>
    looksLikeProject(namesIn(folder), namesIn(`${folder}src/`), namesIn(`${folder}public/`)),
  );
  const labs = [...folders].filter((folder) =>
    labScripts.some((path) => namesIn(folder + folderAt(path)).includes(posix.basename(path))),
  );
  // A page with a script beside it looks like a project, and must not hide a deeper one that has settings.
  const withSettings = projects.filter((folder) => namesIn(folder).some(isSettings));
  return [projects, withSettings, labs].flatMap(nearest);
}

function nearest(paths: string[]): string[] {
  const found = shallowest(paths);
  return found.length > MOST_ALIKE ? [] : found;
}
