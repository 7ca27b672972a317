import type { Engine } from '../../grading/engine/types.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { durationText } from '../clock.ts';
import { gradeWork, isHandedIn } from './grade-work.ts';
import type { TimedSave } from './read-timeline.ts';
import { savedWork } from './saved-work.ts';
import type { TaskReview } from './task-review.ts';

interface Options {
  pack: Folder;
  engine: Engine;
  seed: number;
  /** Milliseconds from the start to the deadline, and to this review. */
  allowed: number;
  sinceStart: number;
}

/** Work that is in the record this soon after the start was not written in that time. */
const HEAD_START_MS = 5000;

/** Regrades the last files that were recorded in time, `due`. There is no result where they cannot be rebuilt. */
export async function atDeadline(
  task: TaskReview,
  { pack, engine, seed, allowed, sinceStart }: Options,
): Promise<{ result?: KataResult; due?: Work; cautions: string[] }> {
  const { kata, work, saves, atHandIn } = task;
  const rebuild = async (save: TimedSave | undefined): Promise<Work | string> =>
    save ? savedWork(pack, save, kata, engine.limits) : toWork(starterFiles(kata), kata);
  const grade = async (saved: Work): Promise<KataResult> =>
    isHandedIn(saved, task) ? atHandIn : gradeWork(engine, kata, saved, seed);

  const cautions: string[] = [];
  if (saves[0] && !saves[0].untouched && saves[0].elapsed < HEAD_START_MS) {
    cautions.push(`${kata.id} had been worked on before the clock started.`);
  }
  const inTime = saves.filter(({ elapsed }) => elapsed <= allowed);
  // A pack's folder may be reviewed while its clock still runs. Then all that it holds is in time.
  if (sinceStart >= 0 && sinceStart <= allowed && inTime.length === saves.length)
    return { result: atHandIn, cautions };

  const last = await rebuild(saves.at(-1));
  if (typeof last !== 'string' && !('refusal' in work) && !isHandedIn(last, task)) {
    cautions.push(
      `${kata.id} was changed after its last recorded save. Those changes count as after the deadline.`,
    );
  }
  const due = await rebuild(inTime.at(-1));
  if (typeof due === 'string')
    return { cautions: [...cautions, `${kata.id} cannot be graded at the deadline: ${due}.`] };
  const result = await grade(due);

  // A deadline can fall in the middle of an edit, so the save that claims the most is regraded too.
  const best = inTime.toSorted((a, b) => (a.passed ?? -1) - (b.passed ?? -1)).at(-1);
  const bestWork = best && best !== inTime.at(-1) && result.status !== 'passed' ? await rebuild(best) : '';
  const earlier = typeof bestWork === 'string' ? undefined : await grade(bestWork);
  if (best && earlier && earlier.score > result.score) {
    cautions.push(
      `${kata.id} scored ${earlier.score}/${earlier.maxScore} at ${durationText(best.elapsed)}, more than at the deadline, which may have come in the middle of an edit.`,
    );
  }
  return { result, due, cautions };
}
