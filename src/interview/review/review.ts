import type { Kata } from '../../catalog/catalog.ts';
import type { Engine } from '../../engine/types.ts';
import { openHandIn } from '../../intake/open-hand-in.ts';
import { starterFiles } from '../../intake/starter.ts';
import { toWork } from '../../intake/to-work.ts';
import { type Folder, folderOf } from '../../intake/tree.ts';
import type { Work } from '../../intake/work.ts';
import { workHash } from '../../progress/work-hash.ts';
import type { KataResult } from '../../results/schema.ts';
import { MINUTE } from '../clock.ts';
import { itemAt } from './read-part.ts';
import type { Terms } from './read-terms.ts';
import { readTimeline, type TimedSave, type Timeline } from './read-timeline.ts';
import { savedWork } from './saved-work.ts';

export interface TaskReview {
  kata: Kata;
  work: Work;
  atHandIn: KataResult;
  /** Absent where the record cannot say what the files were. */
  atDeadline?: KataResult;
  saves: TimedSave[];
}

export interface Review {
  candidate: string;
  seed: number;
  reviewedAt: number;
  minutes?: number;
  timeline?: Timeline;
  tasks: TaskReview[];
  /** What the interviewer should know before trusting the record. */
  cautions: string[];
}

interface Options {
  engine: Engine;
  candidate: string;
  seed: number;
  now: number;
}

/** Work that is in the record this soon after the start was not written in that time. */
const HEAD_START_MS = 5000;

/** Grades each task as handed in and as it was at the deadline. No mark is taken from the record. */
export async function review(
  pack: Folder,
  terms: Terms,
  { engine, candidate, seed, now }: Options,
): Promise<Review> {
  const { timeline, cautions: recordCautions } = await readTimeline(pack, now);
  const exercises = await itemAt(pack, 'exercises');
  const handIn = await openHandIn(exercises ? folderOf('', [exercises]) : pack, engine.limits);
  const allowed = terms.minutes === undefined ? undefined : terms.minutes * MINUTE;

  async function reviewTask(kata: Kata): Promise<{ task: TaskReview; cautions: string[] }> {
    const work = await handIn.read(kata, { lone: !exercises && terms.katas.length === 1 });
    const saves = timeline?.saves.filter((save) => save.kata === kata.id) ?? [];
    const task: TaskReview = { kata, work, saves, atHandIn: await engine.grade({ kata, work, seed }) };
    const cautions: string[] = [];
    if (!timeline || allowed === undefined) return { task, cautions };

    const rebuild = async (save: TimedSave | undefined): Promise<Work | string> =>
      save ? savedWork(pack, save, kata, engine.limits) : toWork(starterFiles(kata), kata);
    const isHandedIn = (saved: Work | string): boolean =>
      typeof saved !== 'string' && workHash(saved) === workHash(work);
    if (saves[0] && !saves[0].untouched && saves[0].elapsed < HEAD_START_MS) {
      cautions.push(`${kata.id} had been worked on before the clock started.`);
    }
    // A pack's folder may be reviewed while its clock still runs. Then all that it holds is in time.
    const sinceStart = now - timeline.startedAt;
    if (sinceStart >= 0 && sinceStart <= allowed && saves.every(({ elapsed }) => elapsed <= allowed)) {
      return { task: { ...task, atDeadline: task.atHandIn }, cautions };
    }
    const last = await rebuild(saves.at(-1));
    if (typeof last !== 'string' && !('refusal' in work) && !isHandedIn(last)) {
      cautions.push(
        `${kata.id} was changed after its last recorded save. Those changes count as after the deadline.`,
      );
    }
    const inTime = await rebuild(saves.findLast(({ elapsed }) => elapsed <= allowed));
    if (typeof inTime === 'string') cautions.push(`${kata.id} cannot be graded at the deadline: ${inTime}.`);
    else
      task.atDeadline = isHandedIn(inTime) ? task.atHandIn : await engine.grade({ kata, work: inTime, seed });
    return { task, cautions };
  }

  const reviewed = await Promise.all(terms.katas.map(reviewTask));
  return {
    candidate,
    seed,
    reviewedAt: now,
    minutes: terms.minutes,
    timeline,
    tasks: reviewed.map(({ task }) => task),
    cautions: [...terms.cautions, ...recordCautions, ...reviewed.flatMap(({ cautions }) => cautions)],
  };
}
