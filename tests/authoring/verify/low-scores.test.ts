import { expect, test } from 'vitest';
import { lowScores } from '../../../src/authoring/verify/low-scores.ts';
import { verificationText } from '../../../src/authoring/verify/verification-text.ts';
import { kataResult } from '../../../src/grading/results/kata-result.ts';
import { terminalStyle } from '../../../src/reports/terminal/style.ts';

const spec = (id, points, ...needs) => ({ id, rule: 1, title: id, points, needs });
const CHECKS = [spec('box', 1), spec('adds', 2, 'box'), spec('ticks', 2, 'box'), spec('counts', 4, 'ticks')];

/** Judges samples that fail just these checks, the first of which each is labelled with. */
async function find(failing, checks = CHECKS) {
  const ran = [];
  async function grade({ kata, work }) {
    const results = [];
    for (const check of kata.checks) {
      const canRun = check.needs.every((need) => results.find(({ id }) => id === need).status === 'passed');
      if (canRun) ran.push(check.id);
      results.push({ ...check, status: !canRun ? 'skipped' : work.includes(check.id) ? 'failed' : 'passed' });
    }
    return kataResult(kata, results);
  }
  const wrong = failing.map((work) => ({ name: work.join('+'), fails: work[0], work }));
  return { found: await lowScores({ checks }, wrong, { grade }, 1), ran };
}

test('names the samples under a third, and not one that has exactly a third', async () => {
  const { found } = await find([['box'], ['ticks'], ['ticks', 'adds']]);
  expect(found).toEqual([
    { name: 'box', score: 0, maxScore: 9, failed: ['box'] },
    { name: 'ticks+adds', score: 1, maxScore: 9, failed: ['adds', 'ticks'] },
  ]);
});

test('grades a sample only until it has a third, and runs no check twice', async () => {
  expect(await find([['counts']])).toEqual({ found: [], ran: ['box', 'adds'] });
  expect(await find([['counts', 'adds']])).toEqual({ found: [], ran: ['box', 'adds', 'ticks'] });
});

test('leaves out a kata with a guard', async () => {
  expect(await find([['box']], [{ ...spec('box', 1), guard: true }])).toEqual({ found: [], ran: [] });
});

test('a kata with low scores is still proven', async () => {
  const { found } = await find([['box']]);
  const figures = { id: 'list', checks: 4, rightSamples: 4, wrongSamples: 1 };
  const text = verificationText({ ...figures, faults: [], lowScores: found }, terminalStyle({}, {}));
  expect(text).toMatch(/^✓ list: .*under a third.*\n {2}- box: 0\/9, fails box$/s);
});
