import { sumPoints } from '../grading/results/kata-result.ts';
import type { KataResult, Results } from '../grading/results/schema.ts';
import { inert } from '../text/inert.ts';
import { partsText, remarkParts } from './explanation.ts';
import { gradedChecks, noScoreText, soleKatas } from './graded-checks.ts';
import { withoutHeldBack } from './held-back.ts';
import { jsonText } from './json.ts';
import { totals, totalsSentence } from './totals.ts';
import { isNotGraded } from './status.ts';
import { counted, pointsWords, statusWords } from './wording.ts';

/** Gradescope's results.json. Every format is set to text, because its default renders HTML. */
export function gradescopeReport(results: Results): string {
  const katas = soleKatas(results);
  const shown = katas.map(withoutHeldBack);
  // With no tests either, since Gradescope would add up their scores.
  if (katas.some(isNotGraded)) return jsonText({ output: inert(noScoreText(shown)), output_format: 'text' });
  const whole = gradedChecks(katas);
  return jsonText({
    score: totals(katas).score,
    output: inert(summary(shown)),
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    extra_data: { seed: results.seed },
    tests: gradedChecks(shown).map((check, index) => {
      const { name, number, passed, score, maxScore, output } = check.isHeldBack ? whole[index]! : check;
      const visibility = check.isHeldBack ? 'after_due_date' : 'visible';
      return {
        name,
        number,
        status: passed ? 'passed' : 'failed',
        score,
        max_score: maxScore,
        output,
        visibility,
      };
    }),
  });
}

/** Gradescope hides the total while a test is hidden, since it would tell which of those pass. So does this. */
function summary(katas: readonly KataResult[]): string {
  const held = katas.flatMap(({ checks }) => checks.filter(({ edge }) => edge)).length;
  const basic = katas.map(basicPart);
  const total = totalsSentence(basic);
  const rest = `Your mark also counts ${counted(held, 'held-back check')}, shown after the due date.`;
  return [
    held > 0 ? `On the basic checks: ${total} ${rest}` : total,
    '',
    ...basic.flatMap(summaryLines),
  ].join('\n');
}

function basicPart(kata: KataResult): KataResult {
  const checks = kata.checks.filter(({ edge }) => !edge);
  const passed = checks.filter(({ status }) => status === 'passed');
  const status = kata.status === 'failed' && passed.length === checks.length ? 'passed' : kata.status;
  return { ...kata, status, score: sumPoints(passed), maxScore: sumPoints(checks), checks };
}

function summaryLines(kata: KataResult): string[] {
  const line = `${kata.title}: ${statusWords(kata)}, ${pointsWords(kata)}`;
  return [line, kata.message ?? '', partsText(remarkParts(kata))].filter(Boolean);
}
