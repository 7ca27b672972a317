import type { KataResult, Results } from '../grading/results/schema.ts';
import { inert } from '../text/inert.ts';
import { partsText, remarkParts } from './explanation.ts';
import { gradedChecks, soleKatas } from './graded-checks.ts';
import { jsonText } from './json.ts';
import { totals, totalsSentence } from './totals.ts';
import { statusWords } from './wording.ts';

/** Gradescope's results.json. Every format is set to text, because its default renders HTML. */
export function gradescopeReport(results: Results): string {
  const katas = soleKatas(results);
  return jsonText({
    score: totals(katas).score,
    output: inert([totalsSentence(katas), '', ...katas.flatMap(summaryLines)].join('\n')),
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    extra_data: { seed: results.seed },
    tests: gradedChecks(katas).map(({ name, number, passed, score, maxScore, output }) => ({
      name,
      number,
      status: passed ? 'passed' : 'failed',
      score,
      max_score: maxScore,
      output,
    })),
  });
}

function summaryLines(kata: KataResult): string[] {
  const line = `${kata.title}: ${statusWords(kata)}, ${kata.score}/${kata.maxScore}`;
  return [line, kata.message ?? '', partsText(remarkParts(kata))].filter(Boolean);
}
