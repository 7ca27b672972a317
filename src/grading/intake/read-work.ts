import type { Kata } from '../catalog/catalog.ts';
import type { Limits } from '../results/schema.ts';
import { excessOf } from './bulk/excess.ts';
import { isEntry } from './file-names.ts';
import { type Listed, listFiles, type Unread, unreadable } from './list-files.ts';
import { MB } from './over-limit.ts';
import { readsTests } from './starter.ts';
import { toWork } from './to-work.ts';
import { type Folder, Refusal } from './tree.ts';
import type { Files, Work } from './work.ts';

const MOST_NOTES = 5;

/**
 * Reads a kata's folder, wherever it lies. `arrange` may rename or add files before the entry is picked, and is
 * given the notes on any bulk that is not among them.
 */
export async function readWork(
  folder: Folder,
  kata: Kata,
  limits: Limits,
  arrange: (raw: Files, bulk: readonly string[]) => Files = (raw) => raw,
): Promise<Work> {
  let listing: Awaited<ReturnType<typeof withinLimits>>;
  try {
    listing = await withinLimits(folder, kata, limits);
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.stop };
    throw error;
  }
  const { files, unread, notes } = listing;
  const raw = new Map<string, Uint8Array>();
  for (const { path, file } of withMediaInRoom(files, limits, unread)) {
    await file.read().then(
      (bytes) => raw.set(path, bytes),
      (error: unknown) => unread.push(unreadable(path, error)),
    );
  }

  const work = toWork(arrange(raw, notes), kata);
  const isEmpty = 'refusal' in work && work.refusal.status === 'missing';
  const vital =
    unread.find(({ path }) => isEntry(path) && !path.includes('/')) ?? (isEmpty ? unread[0] : undefined);
  if (vital) {
    const message = `${vital.path} ${vital.why}. Hand in a plain, readable copy.`;
    return { refusal: { status: 'invalid', reason: 'unreadable', message } };
  }
  return withNotes(work, [
    ...notes,
    ...unread.slice(0, MOST_NOTES).map(({ path, why }) => `${path} was left out: it ${why}.`),
  ]);
}

/** Refused work has no notes of its own, so they follow its message. */
export function withNotes(work: Work, notes: readonly string[]): Work {
  if (!('refusal' in work)) return { ...work, notes: [...work.notes, ...notes] };
  return { ...work, refusal: { ...work.refusal, message: [work.refusal.message, ...notes].join(' ') } };
}

async function withinLimits(
  folder: Folder,
  kata: Kata,
  limits: Limits,
): Promise<{ files: Listed[]; unread: Unread[]; notes: string[] }> {
  const all = await listFiles(folder, readsTests(kata));
  if (!excessOf(all.files, limits)) return { ...all, notes: [] };
  const { isIn, leaveOutBulk } = await import('./bulk/leave-out-bulk.ts');
  const { files, parts, notes } = await leaveOutBulk(all.files, kata, limits);
  const gone = parts.filter((part) => !files.some(({ path }) => isIn(path, part)));
  return { files, notes, unread: all.unread.filter(({ path }) => !gone.some((part) => isIn(path, part))) };
}

/** A project's pictures take what room its code leaves. The rest are there by name, with nothing in them. */
function withMediaInRoom(files: readonly Listed[], limits: Limits, unread: Unread[]): Listed[] {
  const code = files.filter(({ isMedia }) => !isMedia);
  let count = limits.files - code.length;
  let bytes = code.reduce((room, { size }) => room - size, limits.sizeMb * MB);
  const emptied: string[] = [];
  const media = files
    .filter(({ isMedia }) => isMedia)
    .map((one): Listed => {
      if (count > 0 && one.size <= bytes) {
        count--;
        bytes -= one.size;
        return one;
      }
      emptied.push(one.path);
      return { ...one, file: { ...one.file, read: async () => new Uint8Array() } };
    });
  if (emptied.length > 0) {
    const others = emptied.length > 1 ? `, like ${emptied.length - 1} more pictures or media,` : '';
    unread.push({
      path: `${emptied[0]}${others}`,
      why: 'would pass the limit on the size or number of files, and no check looks inside it',
    });
  }
  return [...code, ...media];
}
