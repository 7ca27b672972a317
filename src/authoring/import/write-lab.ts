import { existsSync, lstatSync, readdirSync, readFileSync, rmdirSync } from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { backUp } from '../../disk/files.ts';
import { replaceFiles } from '../../disk/replace-files.ts';
import { LAB_LOCKFILE } from '../../grading/bundle/stack/lab-stack.ts';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import { BUGS_FILE, type PlantedBug } from '../../grading/hunt/bugs.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import type { Files } from '../../grading/intake/work.ts';
import { jsonText } from '../../reports/json.ts';
import { writeNewFolder } from '../../workspace/write-new-folder.ts';
import { shortHash } from './lab-manifest.ts';

/** What a teacher may have added beside the solution. */
const TEACHERS_OWN = ['WALKTHROUGH.md', 'samples', 'mutants.yaml'];
/** These stay where they are: no import writes them, and they are too large to back up. */
const TOOLS_OWN = ['node_modules', '.git'];

export interface LabFiles {
  brief: string;
  starter: Files;
  solution: Files;
  lockfile: object;
  bugs?: PlantedBug[];
}

/**
 * Writes a lab's three folders, wholly or not at all. Over an earlier import, it leaves an edited brief and edited
 * exercise files alone, and returns the folder that keeps all that it changed or deleted.
 */
export async function writeLab(
  workspace: string,
  manifest: Manifest,
  files: LabFiles,
  before: Manifest | undefined,
): Promise<string | undefined> {
  const { id } = manifest;
  const [exercise, solution, starter] = [`exercises/${id}`, `solutions/${id}`, `graders/${id}/starter`];
  const [brief, manifestFile] = [`${exercise}/README.md`, `graders/${id}/kata.json`];
  const lockfile = `graders/${id}/${LAB_LOCKFILE}`;
  const at = (name: string): string => path.join(workspace, name);
  const statsOf = (name: string): ReturnType<typeof lstatSync> =>
    lstatSync(at(name), { throwIfNoEntry: false });
  const bytesOf = (name: string): Buffer | undefined =>
    existsSync(at(name)) && statsOf(name)!.isFile() ? readFileSync(at(name)) : undefined;
  const entriesOf = (dir: string, but: string[] = []): string[] =>
    (existsSync(at(dir)) ? readdirSync(at(dir)) : [])
      .filter((name) => !but.includes(name))
      .map((name) => `${dir}/${name}`);
  const filesOf = (name: string): string[] =>
    statsOf(name)?.isDirectory() ? entriesOf(name).flatMap(filesOf) : [name];
  const isSame = (name: string, bytes: Uint8Array | undefined): boolean =>
    bytes !== undefined && bytesOf(name)?.equals(bytes) === true;

  const oldStarter = entriesOf(starter, TOOLS_OWN);
  const unedited = oldStarter.flatMap(filesOf).flatMap((name) => {
    const copy = exercise + name.slice(starter.length);
    return isSame(copy, bytesOf(name)) ? [copy] : [];
  });
  if (shortHash(decodeText(bytesOf(brief) ?? Buffer.from('\0'))) === before?.lab?.imported?.brief)
    unedited.push(brief);
  const old = before
    ? [
        manifestFile,
        ...[lockfile].filter(statsOf),
        ...oldStarter,
        ...entriesOf(solution, [...TOOLS_OWN, ...TEACHERS_OWN]),
        ...unedited,
      ]
    : [];
  const leaving = new Set(old.flatMap(filesOf));

  const under = (dir: string, own: Files): [string, Uint8Array][] =>
    [...own].map(([name, bytes]) => [`${dir}/${name}`, bytes]);
  const isFree = (name: string): boolean =>
    old.some((one) => `${name}/`.startsWith(`${one}/`)) || !statsOf(name);
  const fresh = new Map(
    [
      ...under(starter, files.starter),
      ...under(solution, files.solution),
      ...(files.bugs ? [[`${solution}/${BUGS_FILE}`, Buffer.from(stringify(files.bugs))] as const] : []),
      ...under(exercise, new Map([...files.starter, ['README.md', Buffer.from(files.brief)]])),
      [manifestFile, Buffer.from(jsonText(manifest))] as const,
      [lockfile, Buffer.from(jsonText(files.lockfile))] as const,
    ].filter(([name]) => isFree(name)),
  );
  const lost = [...leaving].filter((name) => name === manifestFile || !isSame(name, fresh.get(name)));
  const backup = before && backUp(workspace, id, workspace, lost);
  try {
    await replaceFiles(workspace, old, async (dir) => writeNewFolder(dir, [...fresh]));
  } finally {
    for (const dir of before ? [exercise] : [exercise, solution, `graders/${id}`]) removeEmpty(at(dir));
  }
  return backup;
}

/** Removes the folders that hold no file. */
function removeEmpty(dir: string): void {
  if (!lstatSync(dir, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of readdirSync(dir)) if (!TOOLS_OWN.includes(name)) removeEmpty(path.join(dir, name));
  if (readdirSync(dir).length === 0) rmdirSync(dir);
}
