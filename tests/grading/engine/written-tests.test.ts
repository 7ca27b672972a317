import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { readSubmission } from '../../../src/grading/intake/read-submission.ts';
import { scratch } from '../../scratch.ts';

const kata = loadCatalog(PACKAGE_ROOT).find(({ id }) => id === 'test-seat-picker')!;
const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

const REFERENCE = readFileSync(path.join(kata.paths.solution, 'SeatPicker.test.tsx'), 'utf8');
/** The reference's imports and helpers. */
const HEAD = REFERENCE.slice(0, REFERENCE.indexOf('test('));

async function grade(source: string) {
  const file = path.join(scratch({ 'mine.test.tsx': source }), 'mine.test.tsx');
  return engine.grade({
    kata,
    work: (await readSubmission(file, [kata], engine.limits)).get(kata.id)!,
    seed: 1,
  });
}

test.each([
  [
    'asserts nothing',
    `test('a', async () => { await renderAndPress('A1', 'A2'); screen.getByText('2 of 2 picked'); });`,
  ],
  ['always fails', `test('a', () => expect(1).toBe(2));`],
  [
    'stores no snapshot',
    `test('a', async () => { await renderAndPress(); expect(document.body).toMatchSnapshot(); });`,
  ],
  [
    'holds to one markup',
    `test('a', async () => { await renderAndPress(); expect(document.body.innerHTML).toContain('<button disabled="" aria-pressed="false">A3'); });`,
  ],
  [
    'imports the source',
    `import text from './SeatPicker.tsx?raw'; test('a', () => expect(text).not.toContain('<= most)'));`,
  ],
  [
    'prints the function',
    `test('a', () => expect(String(SeatPicker)).not.toContain('picked.length <= most'));`,
  ],
])('a suite that %s scores 0', async (_, source) => {
  expect(await grade(HEAD + source)).toMatchObject({ status: 'failed', score: 0 });
});

test('feedback names the test that leans on a detail, and the rule whose bug slipped through', async () => {
  const { score, maxScore, checks } = await grade(
    REFERENCE.replace("screen.getByRole('status')", "document.querySelector('p')"),
  );
  const [leaning, ...slipped] = checks.filter(({ status }) => status === 'failed');
  // Rule 4 has three bugs, and no other test reads the status.
  expect(slipped).toHaveLength(3);
  expect(score).toBe(maxScore - 3);
  expect(leaning!.failure).toMatchObject({
    expected: '"counts the picked seats" to pass on another right version of SeatPicker.tsx',
    cause: expect.stringContaining('leans on'),
  });
  for (const { message } of slipped)
    expect(message).toMatch(
      /breaks rule 4 \(An element with the role status .*"counts the picked seats" fails there, but/,
    );
});

test('tests beside a copy of the subject meet its versions, and a helper of its name is left alone', async () => {
  const dir = scratch({
    'src/SeatPicker.tsx': readFileSync(path.join(kata.paths.starter, 'SeatPicker.tsx')),
    'src/SeatPicker.test.tsx': `import { one } from './pages/seatPicker';\n${REFERENCE}\ntest('a', () => expect(one).toBe(1));`,
    'src/pages/seatPicker.ts': 'export const one = 1;',
  });
  const work = (await readSubmission(dir, [kata], engine.limits)).get(kata.id)!;
  expect(await engine.grade({ kata, work, seed: 1 })).toMatchObject({ status: 'passed' });
});
