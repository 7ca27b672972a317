import type { Results } from '../grading/results/schema.ts';

/** What JSON leaves as it is, but a terminal or a CI runner would obey. */
const ACTIVE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#(vso)?\[)/gi;

/** JSON that is safe to print in a log, and parses back to exactly `value`. */
export function jsonText(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(ACTIVE, escape)}\n`;
}

/** The results as JSON, a student at a time: a large class's would not fit in one string. */
export function* resultsJsonPieces({ submissions, ...run }: Results): Generator<string> {
  yield jsonText({ ...run, submissions: [] }).replace(/\]\n\}\n$/, '');
  for (const [index, submission] of submissions.entries()) {
    yield (index > 0 ? ',' : '') + `\n${jsonText(submission).trimEnd()}`.replaceAll('\n', '\n    ');
  }
  yield '\n  ]\n}\n';
}
