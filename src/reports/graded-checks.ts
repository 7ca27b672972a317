import type { KataResult, Results } from '../grading/results/schema.ts';
import { inert } from '../text/inert.ts';
import { checkParts, partsText, stopParts } from './explanation.ts';
import { isNotGraded } from './status.ts';

interface GradedCheck {
  name: string;
  /** `2.3` for the second kata's third check. */
  number: string;
  isHeldBack: boolean;
  passed: boolean;
  score: number;
  maxScore: number;
  output: string;
}

/** The katas of the one submission that an autograding service asks about. */
export function soleKatas({ submissions }: Results): KataResult[] {
  if (submissions.length !== 1) throw new Error(`This report takes 1 submission, not ${submissions.length}.`);
  return submissions[0]!.katas;
}

/** Why a submission with an unmarked kata has no score, for the student and the teacher alike. */
export function noScoreText(katas: readonly KataResult[]): string {
  return [
    'This has no score, because not all of it could be graded. If the cause is a slip of yours, mend it and hand in again. Otherwise tell your teacher.',
    ...katas.filter(isNotGraded).map((kata) => `${kata.title}: ${partsText(stopParts(kata))}`),
  ].join('\n\n');
}

/** Checks for services that know only pass and fail. One that never ran says why. */
export function gradedChecks(katas: readonly KataResult[]): GradedCheck[] {
  return katas.flatMap((kata, kataIndex) =>
    kata.checks.map((check, index) => {
      const passed = check.status === 'passed';
      const own = partsText(checkParts(check));
      const why = check.status === 'skipped' ? `Skipped. ${partsText(stopParts(kata)) || own}` : own;
      return {
        name: inert(`${kata.title}: ${check.title}`),
        number: `${kataIndex + 1}.${index + 1}`,
        isHeldBack: check.edge === true,
        passed,
        score: passed ? check.points : 0,
        maxScore: check.points,
        output: inert(why),
      };
    }),
  );
}
