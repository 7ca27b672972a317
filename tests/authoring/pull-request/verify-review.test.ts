import { expect, test } from 'vitest';
import { verdictOf, verifyKata } from '../../../src/authoring/verify/verify-kata.ts';
import { commentsJson, FAULTS, onPrice, ownReview } from '../../grading/pull-request/own-review.ts';

function verify(changes) {
  const { kata, dir } = ownReview(changes);
  return verifyKata(kata, undefined, { seeds: [1], mutants: true, workspace: dir });
}

test('a sound review is proven, with no engine and no mutants', async () => {
  const verification = await verify({});
  expect(verification).toMatchObject({ faults: [], planted: { faults: 2, oddities: 1 } });
  expect(verification.mutants).toBeUndefined();
});

const [LIST, REFERENCE] = ['solutions/prices/faults.yaml', 'solutions/prices/comments.json'];

test.each([
  [/src\/steps.ts 0 times/, 'faulty', { [LIST]: FAULTS.replace('hunter2', 'hunter3') }],
  [/src\/steps.ts 31 times/, 'faulty', { [LIST]: FAULTS.replace('hunter2', 'export') }],
  [/both at src\/price.ts, line 12/, 'faulty', { [LIST]: FAULTS.replace('.sort()', 'sum(copy)') }],
  [/severity/, 'faulty', { [LIST]: FAULTS.replace('high', 'awful') }],
  [/not point at "A password/, 'faulty', { [REFERENCE]: commentsJson([onPrice(13, 'Zero')]) }],
  [/line 99, which is not in the diff/, 'faulty', { [REFERENCE]: commentsJson([onPrice(99, 'Hm')]) }],
  [/has no changed line/, 'faulty', { 'graders/prices/starter/changes.diff': 'Hello' }],
  [/pull-request.md is missing/, 'faulty', { 'graders/prices/starter/pull-request.md': undefined }],
  [/starter has a faults.yaml/, 'faulty', { 'graders/prices/starter/faults.yaml': FAULTS }],
  [/differs from the starter/, 'faulty', { 'exercises/prices/comments.json': commentsJson([]) }],
  [/List the faults/, 'draft', { [LIST]: undefined }],
  [/no reference review/, 'draft', { [REFERENCE]: undefined }],
])('verify says %s', async (message, verdict, changes) => {
  const verification = await verify(changes);
  expect(verification.faults[0].message).toMatch(message);
  expect(verdictOf(verification)).toBe(verdict);
});
