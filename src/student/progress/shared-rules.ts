import type { Kata } from '../../grading/catalog/catalog.ts';

const ON_WRITING_TESTS = /^## When you write the tests\b[^]*?(?=^## |(?![^]))/m;

/** The part of `exercises/README.md` that holds for `kata`. A lab is graded by its own tests alone. */
export function sharedRules({ lab, testing, pullRequest }: Kata, markdown: string): string {
  if (lab || pullRequest) return '';
  return testing ? (ON_WRITING_TESTS.exec(markdown)?.[0] ?? '') : markdown;
}
