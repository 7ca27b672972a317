import { counted } from '../../reports/wording.ts';
import { durationText } from '../clock.ts';
import { editsOf } from '../record/edits.ts';
import type { TaskReview } from '../review/task-review.ts';

export interface TaskTimeline {
  title: string;
  /** How many basic checks there are. */
  total: number;
  /** The graded saves. */
  points: { elapsed: number; passed: number; untouched: boolean }[];
  /** The same in words. */
  story: string;
}

/** Each change in the count is told up to here. Beyond, the middle ones are left out. */
const MOST_STEPS = 6;

export function taskTimeline({ kata, saves }: TaskReview): TaskTimeline {
  const total = kata.checks.filter(({ edge }) => !edge).length;
  const points = saves.flatMap(({ elapsed, passed, untouched }) =>
    passed === undefined ? [] : [{ elapsed, passed: Math.min(passed, total), untouched }],
  );
  const edits = editsOf(saves);
  if (edits.length === 0) return { title: kata.title, total, points, story: 'No save.' };

  const steps = points
    .filter(({ passed }, index) => passed !== points[index - 1]?.passed)
    .map(
      ({ passed, elapsed, untouched }) =>
        `${passed}/${total} at ${durationText(elapsed)}${untouched ? ' (the starter)' : ''}`,
    );
  if (steps.length > MOST_STEPS) steps.splice(MOST_STEPS / 2, steps.length - MOST_STEPS, '…');
  const last = `${edits.length > 1 ? 'the last ' : ''}at ${durationText(edits.at(-1)!.elapsed)}`;
  const isGraded = edits.some(({ passed }) => passed !== undefined);
  const counts = isGraded ? `Basic checks: ${steps.join(', ')}.` : 'None was graded at the time.';
  const story = `${counted(edits.length, 'save')}, ${last}. ${counts}`;
  return { title: kata.title, total, points, story };
}
