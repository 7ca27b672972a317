import type { Kata } from '../catalog/catalog.ts';
import type { Limits } from '../results/schema.ts';
import { isBuildOutput, isEntry, isMedia, isRead } from './file-names.ts';
import { MB, overFileLimit, overSizeLimit } from './over-limit.ts';
import { runsTestFiles } from './starter.ts';
import { toWork } from './to-work.ts';
import { type File, type Folder, type Item, readFault, Refusal } from './tree.ts';
import type { Files, Work } from './work.ts';

interface Unread {
  path: string;
  why: string;
}

const MOST_NOTES = 5;
const MOST_MEDIA = 5000;

/** Reads a kata's folder, wherever it lies. `arrange` may rename or add files before the entry is picked. */
export async function readWork(
  folder: Folder,
  kata: Kata,
  limits: Limits,
  arrange: (raw: Files) => Files = (raw) => raw,
): Promise<Work> {
  const unread: Unread[] = [];
  const raw = new Map<string, Uint8Array>();
  try {
    for (const [path, file] of await listFiles(folder, limits, unread, runsTestFiles(kata))) {
      await file.read().then(
        (bytes) => raw.set(path, bytes),
        (error: unknown) => unread.push(unreadable(path, error)),
      );
    }
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.stop };
    throw error;
  }

  const work = toWork(arrange(raw), kata);
  const isEmpty = 'refusal' in work && work.refusal.status === 'missing';
  const vital =
    unread.find(({ path }) => isEntry(path) && !path.includes('/')) ?? (isEmpty ? unread[0] : undefined);
  if (vital) {
    const message = `${vital.path} ${vital.why}. Hand in a plain, readable copy.`;
    return { refusal: { status: 'invalid', message } };
  }
  return withNotes(
    work,
    unread.slice(0, MOST_NOTES).map(({ path, why }) => `${path} was left out: it ${why}.`),
  );
}

/** Refused work has no notes of its own, so they follow its message. */
export function withNotes(work: Work, notes: readonly string[]): Work {
  if (!('refusal' in work)) return { ...work, notes: [...work.notes, ...notes] };
  return { refusal: { ...work.refusal, message: [work.refusal.message, ...notes].join(' ') } };
}

/** Holds the folder to its limits before a byte of it is read. */
async function listFiles(
  root: Folder,
  limits: Limits,
  unread: Unread[],
  withTests: boolean,
): Promise<Map<string, File>> {
  const files = new Map<string, File>();
  const media = new Map<string, File>();
  let isProject = false;
  const folders = new Map([['', root]]);
  let size = 0;
  for (const [prefix, folder] of folders) {
    const items = await folder.list().catch((error: unknown) => {
      unread.push(unreadable(prefix || "The kata's folder", error));
      return [];
    });
    const hasManifest = items.some(({ name }) => name === 'package.json');
    isProject ||= hasManifest;
    for (const item of items) {
      const path = prefix + item.name;
      if (hasManifest && item.kind === 'folder' && isBuildOutput(item.name)) continue;
      if (!isRead(path, withTests) && !item.name.startsWith('..')) continue;
      if (item.kind === 'unusable') unread.push({ path, why: item.why });
      else if (item.kind === 'folder') {
        if (!(await holdsSamples(path, item))) folders.set(`${path}/`, item);
      } else if (isProject && isMedia(path)) media.set(path, item);
      else {
        try {
          size += item.size();
          files.set(path, item);
        } catch (error) {
          unread.push(unreadable(path, error));
        }
      }
      if (files.size > limits.files) throw overFileLimit('files', limits);
      if (folders.size - 1 > limits.files) throw overFileLimit('folders', limits);
      if (size > limits.sizeMb * MB) throw overSizeLimit(path, limits);
    }
  }
  return new Map([
    ...files,
    ...withinRoom(media, limits.files - files.size, limits.sizeMb * MB - size, unread),
  ]);
}

/** A project's pictures take what room its code leaves. The rest are there by name, with nothing in them. */
function withinRoom(
  media: Map<string, File>,
  count: number,
  bytes: number,
  unread: Unread[],
): Map<string, File> {
  const emptied: string[] = [];
  const kept = [...media].slice(0, MOST_MEDIA).flatMap(([path, file]): [string, File][] => {
    try {
      if (count > 0 && file.size() <= bytes) {
        count--;
        bytes -= file.size();
        return [[path, file]];
      }
    } catch (error) {
      unread.push(unreadable(path, error));
      return [];
    }
    emptied.push(path);
    return [[path, { ...file, read: async () => new Uint8Array() }]];
  });
  if (emptied.length > 0) {
    const others = emptied.length > 1 ? `, like ${emptied.length - 1} more pictures or media,` : '';
    unread.push({
      path: `${emptied[0]}${others}`,
      why: 'would pass --max-size or --max-files, and no check looks inside it',
    });
  }
  return new Map(kept);
}

/** A reference solution keeps the grader's samples beside it. A student's own `samples/` still counts. */
async function holdsSamples(path: string, folder: Folder): Promise<boolean> {
  if (path !== 'samples') return false;
  const items = await folder.list().catch((): Item[] => []);
  return items.some(({ name, kind }) => name === 'wrong.yaml' || (name === 'right' && kind === 'folder'));
}

function unreadable(path: string, error: unknown): Unread {
  return { path, why: `could not be read (${readFault(error)})` };
}
