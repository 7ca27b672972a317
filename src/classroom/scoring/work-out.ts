import type { Blank, Grade, Mark } from '../../grading/results/mark-schema.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { isNotGraded } from '../../reports/status.ts';
import type { Adjustment } from '../course/adjustment.ts';
import type { AssignmentSpec } from '../course/read-course.ts';
import { anywhere, type TimeContext } from '../course/time.ts';
import type { MarkEntry } from '../record/record-file.ts';
import { isBegun } from '../standing.ts';
import { type Deadline, deadlineOf, type Lateness, latenessOf } from './lateness.ts';
import { twoPlaces } from './two-places.ts';

/** An assignment with what is the same for all its students. */
export interface MarkingTerms {
  spec: AssignmentSpec;
  outOf: number;
  /** What the LMS's column is out of, where that is known. */
  lmsPoints?: number;
  times: TimeContext;
}

/** Each value on the way to one student's mark. */
export interface Working {
  katas: { kata: KataResult; gained: number; worth: number }[];
  earned?: number;
  rubric: NonNullable<Mark['rubric']>;
  /** The grader's part and the rubric's, once both are whole. */
  sum?: number;
  deadline?: Deadline;
  lateness?: Lateness;
  /** Why nothing could be computed. */
  blank?: Blank;
  computed?: Grade;
  override?: Grade;
  /** What we would have the gradebook hold. */
  grade?: Grade;
}

/** Our own mark, from the record and the adjustments alone. */
export function workOut(entry: MarkEntry, adjustment: Adjustment, terms: MarkingTerms): Working {
  const { spec, outOf } = terms;
  const { mark } = adjustment;
  const working = compute(entry, adjustment, terms);
  const override =
    typeof mark === 'object'
      ? twoPlaces((outOf * mark.percent) / 100)
      : typeof mark === 'number'
        ? twoPlaces(mark)
        : mark;
  const grade = override ?? working.computed;
  const completeAt = spec.lms?.completeAt;
  if (completeAt === undefined || typeof grade !== 'number') return { ...working, override, grade };
  // Canvas takes any number above 0 for complete.
  return {
    ...working,
    override,
    grade: grade > 0 && grade >= twoPlaces((outOf * completeAt) / 100) ? outOf : 0,
  };
}

export function rubricPoints({ rubric = [] }: AssignmentSpec): number {
  return rubric.reduce((sum, { points }) => sum + points, 0);
}

function compute(entry: MarkEntry, adjustment: Adjustment, { spec, outOf, times }: MarkingTerms): Working {
  const rubric = (spec.rubric ?? []).map(({ name, points }) => {
    const given = adjustment.rubric?.get(name);
    return { name, outOf: points, points: given === undefined ? undefined : twoPlaces(given) };
  });
  const { seen, carried } = entry;
  const deadline = deadlineOf(entry, adjustment, spec, times);
  const bare = { katas: [], rubric, deadline };
  if (carried) {
    const { grade } = carried;
    return { ...bare, computed: grade === 'EX' ? grade : twoPlaces((grade * outOf) / carried.outOf) };
  }
  const results = spec.katas.flatMap((id) => seen?.submission.katas.find((kata) => kata.id === id) ?? []);
  if (!seen || results.length < spec.katas.length || results.some(isNotGraded))
    return { ...bare, blank: 'not-graded' };
  const begun = results.filter(isBegun);
  if (begun.length === 0 && deadline && anywhere(deadline.when).latest > Date.parse(seen.at))
    return { ...bare, blank: 'not-due' };

  const weightOf = ({ id, maxScore }: KataResult): number =>
    spec.weights ? (spec.weights[id] ?? 1) : maxScore;
  const weights = results.reduce((sum, kata) => sum + weightOf(kata), 0) || 1;
  const katas = results.map((kata) => {
    const worth = ((outOf - rubricPoints(spec)) * weightOf(kata)) / weights;
    return { kata, worth, gained: (worth * kata.score) / (kata.maxScore || 1) };
  });
  const earned = twoPlaces(katas.reduce((sum, { gained }) => sum + gained, 0));
  const open = rubric.filter(({ points }) => points === undefined).length;
  // With nothing handed in, there is nothing to give points for.
  const isWhole = open === 0 || (seen.submission.absent && open === rubric.length);
  const sum = twoPlaces(rubric.reduce((total, { points = 0 }) => total + points, earned));
  const lateness =
    begun.length > 0
      ? latenessOf(
          seen,
          begun,
          { due: deadline?.when, handedIn: adjustment.handedIn, rule: spec.late },
          times,
        )
      : undefined;
  const graded = { ...bare, katas, earned, lateness, sum: isWhole ? sum : undefined };
  if (lateness?.kind === 'open' && (sum > 0 || !isWhole)) return { ...graded, blank: lateness.blank };
  if (!isWhole) return { ...graded, blank: 'rubric-open' };
  return {
    ...graded,
    computed: twoPlaces(sum * (1 - (lateness?.kind === 'settled' ? lateness.percent : 0) / 100)),
  };
}
