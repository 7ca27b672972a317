import type { KataResult, SubmissionResult } from '../../grading/results/schema.ts';
import { hasHandIn, isBegun } from '../standing.ts';

/** A run's submission, with the results that the record has for it where those are others. */
export function asRecorded(fresh: SubmissionResult, recorded: readonly SubmissionResult[]): SubmissionResult {
  const saved = recorded.flatMap(({ katas }) => katas);
  const katas = fresh.katas.map((kata) => {
    const own = saved.find(({ id }) => id === kata.id);
    return own && !isSame(own, kata) ? own : kata;
  });
  const others = katas.filter((kata) => !fresh.katas.includes(kata));
  if (others.length === 0) return fresh;
  const about = fresh.katas.some(isBegun)
    ? fresh
    : (recorded.find(hasHandIn) ?? recorded.find(({ doubt }) => doubt) ?? fresh);
  return {
    ...about,
    id: fresh.id,
    student: fresh.student && { ...about.student, ...fresh.student },
    katas,
    ...(hasHandIn(about) && { kept: others.map(({ id }) => id) }),
  };
}

function isSame(a: KataResult, b: KataResult): boolean {
  return (['workHash', 'status', 'score', 'unread', 'message'] as const).every((key) => a[key] === b[key]);
}
