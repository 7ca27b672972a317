import { expect, test } from 'vitest';
import { Manifest } from '../../src/grading/catalog/manifest.ts';
import { adviceFields } from '../../src/grading/engine/advice/warnings.ts';
import { skippedCheck } from '../../src/grading/engine/check-result.ts';
import { abortMessage, graderFault } from '../../src/grading/engine/stop-messages.ts';
import { kataResult } from '../../src/grading/results/kata-result.ts';
import { DEFAULT_LIMITS } from '../../src/grading/results/limits.ts';
import { checkPartsOnce } from '../../src/reports/explanation.ts';
import { withoutHeldBack } from '../../src/reports/held-back.ts';
import { failed, failing, kata, passed } from './made-up-results.ts';

const ABOUT = { version: 1, id: 'sum', title: 'Sum', track: 'own', order: 1, level: 'junior', minutes: 5 };
const manifest = (checks: object[], more = {}) =>
  Manifest.parse({
    ...ABOUT,
    rules: ['It adds.'],
    checks: checks.map((check) => ({ rule: 1, title: 'It adds', points: 2, skill: 'State', ...check })),
    ...more,
  });
const EDGE = { id: 'secret', title: 'It "secret" gives $& 7', edge: true };
const KATA = manifest([{ id: 'adds' }, EDGE, { id: 'strict-mode' }, { id: 'explore', explores: true }]);
const failure = { steps: ['secret'], expected: 'secret', saw: 'secret', hint: 'secret' };
const telling = { message: 'secret', failure, console: ['secret'] };
const edge = failed('secret', { ...telling, title: EDGE.title });

test('an edge check keeps only its rule, status and points, and a basic check keeps everything', () => {
  const basic = failed('adds', { console: ['mine'] });
  const shown = withoutHeldBack(kataResult(KATA, [basic, edge]));
  expect(shown.checks.slice(0, 2)).toEqual([
    basic,
    { id: 'held-back-1', rule: 5, title: 'Held-back check 1', status: 'failed', points: 3, edge: true },
  ]);
  expect(withoutHeldBack(shown)).toEqual(shown);
  expect(withoutHeldBack(failing())).toEqual(failing());
});

test.each([
  ['a check that waits for it', [edge, skippedCheck(KATA.checks[3], [edge])], undefined],
  ['a check that repeats it', [failed('strict-mode', telling)], undefined],
  ['what a passing repeat printed', [passed('strict-mode', { console: ['secret'] })], undefined],
  ['a walk that fails like it', [failed('explore', { failure: { ...failure, like: 'secret' } })], undefined],
  ['a limit', [], { status: 'aborted', message: abortMessage('time', KATA.checks[1], DEFAULT_LIMITS) }],
  [
    'a fault in it',
    [],
    { status: 'error', message: graderFault(KATA.checks[1], 'secret is not 7'), inEdge: true },
  ],
])('%s does not give an edge check away', (_, ran, stop) => {
  const whole = kataResult(KATA, ran, stop);
  const shown = withoutHeldBack(whole);
  expect(JSON.stringify(shown)).not.toContain('secret');
  expect(shown.checks.map(({ status }) => status)).toEqual(whole.checks.map(({ status }) => status));
  expect([shown.status, shown.score, shown.maxScore]).toEqual([whole.status, whole.score, whole.maxScore]);
});

test('a warning during an edge check is held back, unless a basic check caused it too', () => {
  const result = { ...kataResult(KATA, []), ...adviceFields(['both', 'secret', 'both'], ['both']) };
  expect(withoutHeldBack(result)).toMatchObject({ advice: ['A library warns: both'] });
  expect(JSON.stringify(withoutHeldBack(result))).not.toContain('secret');
});

test('two checks are not said to fail alike because both explanations are held back', () => {
  const shown = withoutHeldBack(
    kata(
      'sum',
      ['a', 'b'].map((id) => failed(id, { edge: true })),
    ),
  );
  expect(checkPartsOnce(shown.checks[1], shown)).toEqual([]);
});
