import type { Kata } from '../../catalog/catalog.ts';
import type { Limits } from '../../results/schema.ts';
import { cleanFiles } from '../clean-files.ts';
import { decodeText } from '../decode-text.ts';
import { isSettings } from '../file-names.ts';
import type { Listed } from '../list-files.ts';
import { MB, overWorkLimit } from '../over-limit.ts';
import { starterEntryOf } from '../pick-app-file.ts';
import { isServer } from '../project/is-server.ts';
import { textAt } from '../project/paths.ts';
import { readProject } from '../project/read-project.ts';
import type { ImportRoots } from '../project/resolve-import.ts';
import { sameText, starterFiles } from '../starter.ts';
import { excessOf } from './excess.ts';
import { canUse, useFinder } from './find-uses.ts';
import { findLandmarks } from './landmarks.ts';
import { heaviestIn, type Weighed } from './largest-part.ts';

interface Trimmed {
  files: Listed[];
  /** The folders and files that were left out, wholly or in part. */
  parts: string[];
  notes: string[];
}

const MOST_NAMED = 5;

/** Brings files within the limits by leaving out the largest parts that nothing uses. Otherwise it throws a Refusal. */
export async function leaveOutBulk(files: readonly Listed[], kata: Kata, limits: Limits): Promise<Trimmed> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const mostBytes = limits.sizeMb * MB;
  const starter = starterFiles(kata);
  // Whatever cannot be read is told of when the work is read.
  const bytesOf = async ({ file, size }: Listed): Promise<Uint8Array> =>
    size > mostBytes ? new Uint8Array() : file.read().catch(() => new Uint8Array());
  const { homes, starts } = await findLandmarks([...byPath.keys()], kata, async (path) => {
    const text = decodeText(await bytesOf(byPath.get(path)!));
    return !isServer(path, text) && !sameText(Buffer.from(text), starter.get(starterEntryOf(starter)));
  });

  const used = new Set<Listed>();
  const use = (more: readonly Listed[]): void => {
    for (const file of more) used.add(file);
    const excess = excessOf([...used], limits);
    if (excess) throw overWorkLimit(excess.limit, limits, excess.weighed);
  };
  use(starts.map((path) => byPath.get(path)!));
  const settings = new Map<string, Uint8Array>();
  for (const file of used) if (isSettings(file.file.name)) settings.set(file.path, await bytesOf(file));
  const layouts: ImportRoots[] = homes.map((home) => readProject(cleanFiles(settings), home).project);

  const usesOf = useFinder(files, mostBytes);
  const followed = new Set<Listed>();
  const follow = async (from: Iterable<Listed>): Promise<void> => {
    for (const file of from) {
      if (followed.has(file) || !canUse(file.path)) continue;
      followed.add(file);
      const text = decodeText(await bytesOf(file));
      if (!isServer(file.path, text)) use(usesOf(file.path, text, layouts));
    }
  };
  // The starter supplies a lab's tests, and whatever else a hand-in lacks.
  for (const path of [...starter.keys()].filter(canUse))
    for (const home of homes) use(usesOf(home + path, textAt(starter, path), layouts));

  const partOf = new Map<Listed, string>();
  const kept = (): Listed[] => files.filter((file) => used.has(file) || !partOf.has(file));
  for (;;) {
    await follow(used);
    const excess = excessOf(kept(), limits);
    if (excess) {
      const spare = excess.weighed.filter(([path]) => !used.has(byPath.get(path)!));
      const part = sparePart(spare, [...used]);
      for (const file of kept()) if (!used.has(file) && isIn(file.path, part)) partOf.set(file, part);
      continue;
    }
    // What stays may be the entry after all, so what it imports stays too.
    const before = used.size;
    await follow(kept());
    if (used.size === before) break;
  }
  const leftOut = [...partOf].filter(([file]) => !used.has(file)).map(([, part]) => part);
  return { files: kept(), parts: [...new Set(leftOut)], notes: [noteOn(leftOut, kept())] };
}

/** Whether a path is `part`, or is in that folder. */
export function isIn(path: string, part: string): boolean {
  return part === '' || part.endsWith('/') ? path.startsWith(part) : path === part;
}

/** The heaviest file or folder that is wholly spare, or else the folder over which the spare weight is spread. */
function sparePart(spare: readonly Weighed[], used: readonly Listed[]): string {
  let part = '';
  do {
    const inner = heaviestIn(part, spare, 0.1);
    if (inner === undefined) break;
    part = inner;
  } while (used.some(({ path }) => isIn(path, part)));
  return part;
}

/** `leftOut` has, for each file, the part that it went with. */
function noteOn(leftOut: readonly string[], kept: readonly Listed[]): string {
  const parts = [...new Set(leftOut)];
  const named = parts.slice(0, MOST_NAMED).map((part) => {
    if (part !== '' && !part.endsWith('/')) return part;
    const count = leftOut.filter((one) => one === part).length;
    const files = `${count.toLocaleString('en')} ${count === 1 ? 'file' : 'files'}`;
    if (!kept.some(({ path }) => isIn(path, part))) return `${part} (${files})`;
    return `${files} in ${part || "the work's own folder"}`;
  });
  const more = parts.length > MOST_NAMED ? `, and ${parts.length - MOST_NAMED} more` : '';
  return `Left out, as too much to read and not imported by the work: ${named.join(', ')}${more}.`;
}
