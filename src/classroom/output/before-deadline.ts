import { hasEdgeCheck } from '../../grading/catalog/edge-checks.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { KataResult, Results, SubmissionResult } from '../../grading/results/schema.ts';
import { withoutHeldBack } from '../../reports/held-back.ts';

/**
 * The class as its feedback may show it at `now`, and what the teacher should know of that. Edge checks are hidden
 * until the last student's due time. Where there is none, only a lab's are: its tests hold fixed answers.
 */
export function beforeDeadline(
  { submissions, course }: Results,
  catalog: readonly Kata[],
  now: number,
): { submissions: SubmissionResult[]; caution: string | false } {
  const hidden = new Set<string>();
  const shown = (result: KataResult): KataResult => {
    const kata = catalog.find(({ id }) => id === result.id);
    const dues = (course?.assignments ?? []).flatMap(({ katas, lastDue }) =>
      lastDue && katas.includes(result.id) ? Date.parse(lastDue) : [],
    );
    // A merge may run where the kata is not known, and a kept result may be older than the check's `edge`.
    const isOpen = dues.length > 0 ? Math.max(...dues) > now : !kata || kata.lab !== undefined;
    const checks = result.checks.map((check) =>
      kata?.checks.some(({ id, edge }) => edge && id === check.id)
        ? { ...check, edge: true as const }
        : check,
    );
    if (!isOpen || !hasEdgeCheck(checks)) return result;
    hidden.add(result.id);
    return withoutHeldBack({ ...result, checks });
  };
  return {
    submissions: submissions.map((one) => ({ ...one, katas: one.katas.map(shown) })),
    caution:
      hidden.size > 0 &&
      `The feedback does not explain the edge checks of ${[...hidden].join(', ')}, since students may still be working. To add them, run this again once the course file's due time, and every extension, has passed.`,
  };
}
