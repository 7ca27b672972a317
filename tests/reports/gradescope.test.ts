import { expect, test } from 'vitest';
import * as z from 'zod';
import { gradescopeReport } from '../../src/reports/gradescope.ts';
import { alone, failed, failing, kata, passed, passing, stopped } from './made-up-results.ts';

// The fields of Gradescope's "Autograder Specifications" that we use. It publishes no schema.
const Published = z.strictObject({
  score: z.number(),
  output: z.string(),
  output_format: z.literal('text'),
  test_output_format: z.literal('text'),
  test_name_format: z.literal('text'),
  extra_data: z.looseObject({}),
  tests: z.array(
    z.strictObject({
      name: z.string(),
      number: z.string(),
      status: z.enum(['passed', 'failed']),
      score: z.number(),
      max_score: z.number(),
      output: z.string(),
      visibility: z.enum(['visible', 'after_due_date']),
    }),
  ),
});

test('has the published shape, and every point is accounted for', () => {
  const report = Published.parse(
    JSON.parse(gradescopeReport(alone(failing(), stopped('toggle', 'invalid', 'A stray <p>.')))),
  );
  expect(report.score).toBe(2);
  expect(report.tests.map((one) => `${one.number} ${one.status} ${one.score}/${one.max_score}`)).toEqual([
    '1.1 passed 2/2',
    '1.2 failed 0/3',
    '1.3 failed 0/1',
    '2.1 failed 0/2',
    '2.2 failed 0/2',
    '2.3 failed 0/2',
  ]);
  expect(report.tests[2].output).toBe('Skipped. Waits for "It deletes".');
  expect(report.tests[3].output).toContain('A stray <p>.');
});

test('before the due date, nothing tells what a held-back check asks or whether it passed', () => {
  const report = (edge) =>
    Published.parse(JSON.parse(gradescopeReport(alone(kata('list', [passed(), { ...edge, edge: true }])))));
  const seen = ({ output, tests }) => [output, tests.filter(({ visibility }) => visibility === 'visible')];
  const [wrong, right] = [failed, passed].map((check) =>
    report(check('secret', { title: 'secret', points: 3 })),
  );
  expect(seen(wrong)).toEqual(seen(right));
  expect(JSON.stringify(seen(wrong))).not.toContain('secret');
  expect([wrong.score, right.score]).toEqual([2, 5]);
  expect(wrong.tests[1]).toMatchObject({
    name: expect.stringContaining('secret'),
    visibility: 'after_due_date',
  });
});

test.each([
  ['a fault of the grader', stopped('list', 'error', 'The cause.')],
  [
    'a package that is not installed',
    { ...stopped('list', 'invalid', 'The cause.'), missingPackages: ['dayjs'] },
  ],
])('%s gives its cause, and nothing that Gradescope could take for a score', (_, result) => {
  expect(JSON.parse(gradescopeReport(alone(passing(), result)))).toEqual({
    output: expect.stringContaining('The cause.'),
    output_format: 'text',
  });
});
