import type { CheckResult, KataResult } from '../grading/results/schema.ts';

const AFTER_EDGE =
  'What it saw could give away a held-back check. For the details, grade in your own workspace.';
const BROKE = "A held-back check broke, which is not your fault. Tell the kata's author.";
const REFUSED =
  'During a held-back check, the code did what is not allowed, such as importing by a computed name.';

/** A kata's result as a student may see it before the deadline. Every status and point stays. */
export function withoutHeldBack(kata: KataResult): KataResult {
  const held = kata.checks.filter(({ edge }) => edge);
  if (held.length === 0) return kata;
  const titleOf = (check: CheckResult): string => `Held-back check ${held.indexOf(check) + 1}`;
  // Longest first, since one title can hold another in quotes.
  const named = held.toSorted((a, b) => b.title.length - a.title.length);
  const unnamed = (message: string): string =>
    named.reduce((text, check) => text.replaceAll(`"${check.title}"`, `"${titleOf(check)}"`), message);

  const checks = kata.checks.map((check): CheckResult => {
    const { id, rule, title, status, points, edge, afterEdge, message, waitsFor, failure } = check;
    if (edge) {
      return {
        id: `held-back-${held.indexOf(check) + 1}`,
        rule,
        title: titleOf(check),
        status,
        points,
        edge,
      };
    }
    if (status === 'skipped')
      return { ...check, message: message && unnamed(message), waitsFor: waitsFor && unnamed(waitsFor) };
    if (!afterEdge && !held.some((one) => one.id === failure?.like)) return check;
    return { id, rule, title, status, points, ...(status === 'failed' && { message: AFTER_EDGE }) };
  });

  const { advice = [], edgeAdvice = [], message, ...rest } = kata;
  const open = advice.filter((line) => !edgeAdvice.includes(line));
  const stop = kata.status === 'error' ? BROKE : REFUSED;
  return {
    ...rest,
    ...(message && { message: kata.inEdge ? stop : unnamed(message) }),
    checks,
    ...(open.length > 0 && { advice: open }),
  };
}
