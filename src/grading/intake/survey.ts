import type { Stop } from '../results/kata-result.ts';
import type { Limits } from '../results/schema.ts';
import type { Weighed } from './bulk/largest-part.ts';
import { isArchive, isEntry, isInstalled, NOT_THE_STUDENTS, withoutArchive } from './file-names.ts';
import { openArchive } from './open-archive.ts';
import { MB, overZipLimit } from './over-limit.ts';
import { type Folder, type Item, readFault, Refusal } from './tree.ts';

/** Something in a hand-in that might be a kata's folder. */
export interface Place {
  name: string;
  /** From the hand-in's root, which is ''. */
  path: string;
  /** The lowest wins: loose work before zipped, `exercises/<id>` before `<id>`, shallow before deep. */
  rank: number;
  /** What it holds, or why that cannot be known. */
  content: { folder: Folder; items: Item[] } | { refusal: Stop };
}

interface Pending {
  item: Item;
  path: string;
  depth: number;
  zips: number;
  inExercises: boolean;
}

/** A workspace carries this package, which may hold the solutions. */
const OUR_TARBALL = /^react-katas.*\.tgz$/i;
const MOST = { depth: 40, nestedZips: 3, places: 20_000, zips: 64 };

/** Walks a hand-in's folders and zips, the root first. It reads no code. `stopped` says why it did not see all. */
export async function survey(root: Item, limits: Limits): Promise<{ places: Place[]; stopped?: string }> {
  let stopped: string | undefined;
  const stopAt = (path: string, reach: string): void => {
    stopped ??= `The search for work stopped at ${path || 'the top of the hand-in'}, since it goes only ${reach}.`;
  };
  const places: Place[] = [];
  const queue: Pending[] = [{ item: root, path: '', depth: 0, zips: 0, inExercises: false }];
  let zipsOpened = 0;
  for (const { item, path, depth, zips, inExercises } of queue) {
    const content = await open(item, path || item.name, limits);
    const name = withoutArchive(item.name);
    const items = 'items' in content ? content.items : [];
    const isRepository = items.some(
      ({ name, kind }) => kind !== 'file' && /^(exercises|graders)$/i.test(name),
    );
    // A repository may be named after a kata without being that kata's folder.
    places.push({
      name: isRepository ? '' : name,
      path,
      rank: zips * 100 + (inExercises ? 0 : 50) + depth,
      content,
    });

    const isExercises = name.toLowerCase() === 'exercises';
    const isSomeKata = depth > 0 && !isRepository && !isExercises && items.some(({ name }) => isEntry(name));
    if (isSomeKata) continue;
    const children = items.filter(
      (child) =>
        (child.kind !== 'file' || isArchive(child.name)) &&
        !(isRepository && NOT_THE_STUDENTS.test(withoutArchive(child.name))) &&
        !OUR_TARBALL.test(child.name) &&
        !isInstalled(child.name),
    );
    if (children.length === 0) continue;
    if (depth === MOST.depth) stopAt(path, `${MOST.depth} folders deep`);
    // Passing over the whole folder leaves room for those after it.
    else if (queue.length + children.length > MOST.places)
      stopAt(path, `through ${MOST.places.toLocaleString('en')} folders`);
    else
      for (const child of children) {
        const isZip = child.kind === 'file';
        const inner = path ? `${path}/${child.name}` : child.name;
        if (isZip && zips === MOST.nestedZips) stopAt(inner, `${MOST.nestedZips} zips deep`);
        else if (isZip && zipsOpened++ >= MOST.zips) stopAt(inner, `through ${MOST.zips} zips`);
        else
          queue.push({
            item: child,
            path: inner,
            depth: depth + 1,
            zips: zips + Number(isZip),
            inExercises: isExercises,
          });
      }
  }
  return { places, stopped };
}

export function itemsOf({ content }: Place): Item[] {
  return 'items' in content ? content.items : [];
}

async function open(item: Item, label: string, limits: Limits): Promise<Place['content']> {
  const invalid = (why: string): Place['content'] => ({
    refusal: {
      status: 'invalid',
      reason: 'unreadable',
      message: `${label} ${why}. Hand in a plain, readable copy.`,
    },
  });
  if (item.kind === 'unusable') return invalid(item.why);
  try {
    const folder = item.kind === 'file' ? await openArchive(item, limits) : item;
    if ((folder.unpackedBytes ?? 0) > limits.zipMb * MB)
      throw overZipLimit(label, limits, await sizesIn(folder, '', 4));
    return { folder, items: await folder.list() };
  } catch (error) {
    return error instanceof Refusal
      ? { refusal: error.stop }
      : invalid(`could not be read (${readFault(error)})`);
  }
}

/** The sizes of what an archive's folder holds, to so many levels. */
async function sizesIn(folder: Folder, prefix: string, levels: number): Promise<Weighed[]> {
  const sizes = (await folder.list()).map(async (item): Promise<Weighed[]> => {
    if (item.kind !== 'folder') return item.kind === 'file' ? [[prefix + item.name, item.size()]] : [];
    const path = `${prefix}${item.name}/`;
    return levels > 1 ? sizesIn(item, path, levels - 1) : [[path, item.unpackedBytes ?? 0]];
  });
  return (await Promise.all(sizes)).flat();
}
