import { isScript, isWork } from '../../grading/intake/file-names.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import { editsOf, wasWatched } from '../record/edits.ts';
import { readPart } from '../review/read-part.ts';
import { storeOf } from '../review/saved-work.ts';
import type { TaskReview } from '../review/task-review.ts';

export interface OneSave {
  /** From 0 to 1: how much of the candidate's code first appears in it. */
  share: number;
  elapsed: number;
  /** Milliseconds since the save before it, to any task, or since the start. */
  after: number;
  watched: boolean;
}

/** Anyone may write some twenty-five lines between two saves. */
const LEAST = { phrases: 100, share: 0.7 };
/** Files that are saved together may reach the record this far apart. */
const TOGETHER_MS = 2000;
const MOST_BYTES = 50 * MB;

/**
 * The save that brought most of the code that was handed in, if one did. It goes by words, since a save in the middle
 * of an edit does not parse. `times` are those of every task's edits.
 */
export async function oneSave(
  task: TaskReview,
  pack: Folder,
  times: readonly number[],
): Promise<OneSave | undefined> {
  const { kata, work, saves } = task;
  if ('refusal' in work) return undefined;
  const isCode = (name: string): boolean => isScript(name) && (isWork(name) || kata.testing !== undefined);
  const phrasesOf = (files: Iterable<[string, Uint8Array]>): string[] =>
    [...files].filter(([name]) => isCode(name)).flatMap(([, bytes]) => phrasesIn(bytes));
  const waiting = new Set(phrasesOf(work.files));
  for (const phrase of phrasesOf(starterFiles(kata))) waiting.delete(phrase);
  const total = waiting.size;
  if (total < LEAST.phrases) return undefined;

  const store = await storeOf(pack);
  const read = new Set<string>();
  let room = MOST_BYTES;
  for (const save of editsOf(saves)) {
    const before = waiting.size;
    if (before < total * LEAST.share) break;
    for (const [name, hash] of save.files) {
      if (!isCode(name) || read.has(hash)) continue;
      read.add(hash);
      const bytes = await readPart(store.get(hash), room);
      // What is in a lost file would seem to arrive with the next save.
      if (typeof bytes === 'string') return undefined;
      room -= bytes.length;
      for (const phrase of phrasesIn(bytes)) waiting.delete(phrase);
    }
    const arrived = before - waiting.size;
    if (arrived < LEAST.phrases || arrived < total * LEAST.share) continue;
    const { elapsed } = save;
    const after =
      elapsed - times.reduce((last, time) => (time < elapsed - TOGETHER_MS ? Math.max(last, time) : last), 0);
    return { share: arrived / total, elapsed, after, watched: wasWatched(save) };
  }
  return undefined;
}

/** Each three words in a row, which a formatter leaves as they are. */
function phrasesIn(bytes: Uint8Array): string[] {
  const words =
    Buffer.from(bytes)
      .toString()
      .match(/[\w$]+/g) ?? [];
  return words.slice(2).map((word, at) => `${words[at]} ${words[at + 1]} ${word}`);
}
