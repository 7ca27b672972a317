import type { Engine } from '../../grading/engine/types.ts';
import { openHandIn } from '../../grading/intake/open-hand-in.ts';
import { type Folder, folderOf } from '../../grading/intake/tree.ts';
import { MINUTE } from '../clock.ts';
import { atDeadline } from './at-deadline.ts';
import { itemAt } from './read-part.ts';
import type { Terms } from './read-terms.ts';
import { readTimeline, type Timeline } from './read-timeline.ts';
import { replay } from './replay.ts';
import type { TaskReview } from './task-review.ts';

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
  /** How many of each task's saves to grade as well. */
  mostSaves?: number;
}

/** Grades each task as handed in and as it was at the deadline. No mark is taken from the record. */
export async function review(
  pack: Folder,
  terms: Terms,
  { engine, candidate, seed, now, mostSaves = 0 }: Options,
): Promise<Review> {
  const { katas, minutes } = terms;
  const { timeline, cautions } = await readTimeline(pack, now);
  const exercises = await itemAt(pack, 'exercises');
  const handIn = await openHandIn(exercises ? folderOf('', [exercises]) : pack, engine.limits);
  const reviewed = await Promise.all(
    katas.map(async (kata) => {
      const work = await handIn.read(kata, { lone: !exercises && katas.length === 1 });
      const saves = timeline?.saves.filter((save) => save.kata === kata.id) ?? [];
      const task: TaskReview = { kata, work, saves, atHandIn: await engine.grade({ kata, work, seed }) };
      if (timeline && mostSaves > 0)
        task.replay = await replay(task, { pack, engine, seed, most: mostSaves });
      if (!timeline || minutes === undefined) return { task, cautions: [] };
      const clock = { allowed: minutes * MINUTE, sinceStart: now - timeline.startedAt };
      const { result, cautions } = await atDeadline(task, { pack, engine, seed, ...clock });
      return { task: { ...task, atDeadline: result }, cautions };
    }),
  );
  return {
    candidate,
    seed,
    reviewedAt: now,
    minutes,
    timeline,
    tasks: reviewed.map(({ task }) => task),
    cautions: [...terms.cautions, ...cautions, ...reviewed.flatMap((each) => each.cautions)],
  };
}
