import type { Stop } from '../results/kata-result.ts';
import type { Limits } from '../results/schema.ts';
import { isEntry, isArchive, NOT_THE_STUDENTS, withoutArchive } from './file-names.ts';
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

interface Visit {
  item: Item;
  path: string;
  depth: number;
  zips: number;
  inExercises: boolean;
}

/** A workspace carries this package, which may hold the solutions. */
const OUR_TARBALL = /^react-katas.*\.tgz$/i;
const MOST = { depth: 8, nestedZips: 3, places: 5000, zips: 64 };

/** Walks a hand-in's folders and zips, the root first. It reads no code. */
export async function survey(root: Item, limits: Limits): Promise<Place[]> {
  const places: Place[] = [];
  const queue: Visit[] = [{ item: root, path: '', depth: 0, zips: 0, inExercises: false }];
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
    if (isSomeKata || depth === MOST.depth) continue;
    for (const child of items) {
      if (queue.length === MOST.places) break;
      if (isRepository && NOT_THE_STUDENTS.test(withoutArchive(child.name))) continue;
      if (OUR_TARBALL.test(child.name)) continue;
      const isFile = child.kind === 'file';
      if (isFile && !(isArchive(child.name) && zips < MOST.nestedZips && zipsOpened++ < MOST.zips)) continue;
      queue.push({
        item: child,
        path: path ? `${path}/${child.name}` : child.name,
        depth: depth + 1,
        zips: zips + Number(isFile),
        inExercises: isExercises,
      });
    }
  }
  return places;
}

export function itemsOf({ content }: Place): Item[] {
  return 'items' in content ? content.items : [];
}

async function open(item: Item, label: string, limits: Limits): Promise<Place['content']> {
  const invalid = (why: string): Place['content'] => ({
    refusal: { status: 'invalid', message: `${label} ${why}. Hand in a plain, readable copy.` },
  });
  if (item.kind === 'unusable') return invalid(item.why);
  try {
    const folder = item.kind === 'file' ? await openArchive(item, limits) : item;
    if ((folder.unpackedBytes ?? 0) > limits.zipMb * MB) throw overZipLimit(label, limits);
    return { folder, items: await folder.list() };
  } catch (error) {
    return error instanceof Refusal
      ? { refusal: error.stop }
      : invalid(`could not be read (${readFault(error)})`);
  }
}
