import type { Cause, Grade, MarkChange } from '../../grading/results/mark-schema.ts';

const CAUSE_WORDS: Record<Cause, string> = {
  work: 'a different hand-in, or none, now counts',
  grader: 'the same work was regraded',
  lateness: 'its time, due time or late rule changed',
  rubric: 'its rubric points changed',
  override: 'the Mark in the adjustments changed',
  lms: 'the mark in the LMS was changed or overruled',
  course: "the assignment's points, weights or katas changed",
  upgrade: 'it was worked out again, by a newer version of kata',
};

/** As in `Ada Quill, Week 1: from 7 to 9 (the same work was regraded)`. */
export function moveWords(move: MarkChange): string {
  const { student, assignment, from, to } = move;
  const why = causeWords(move);
  return `${student}, ${assignment}: from ${gradeWords(from)} to ${gradeWords(to)}${why && ` (${why})`}`;
}

export function causeWords({ causes }: MarkChange): string {
  return causes.map((cause) => CAUSE_WORDS[cause]).join('; ');
}

export function gradeWords(grade: Grade | undefined): string {
  return grade === 'EX' ? 'excused' : String(grade ?? 'no mark');
}
