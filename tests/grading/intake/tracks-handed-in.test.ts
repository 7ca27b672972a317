import { expect, test } from 'vitest';
import { tracksHandedIn } from '../../../src/grading/intake/tracks-handed-in.ts';
import { counter, toggle } from './hand-ins.ts';

const catalog = [toggle, counter, { ...toggle, id: 'stopwatch', track: 'interview' }];
const worksWith = (...ids) =>
  new Map(catalog.map(({ id }) => [id, { refusal: { status: ids.includes(id) ? 'invalid' : 'missing' } }]));

test('a track is graded whole or not at all, and one left out is named', () => {
  expect(tracksHandedIn(catalog, worksWith('toggle'))).toEqual({
    katas: [toggle, counter],
    notices: [expect.stringContaining('interview track was not graded')],
  });
});

test('empty work is graded on everything, so that it cannot pass', () => {
  expect(tracksHandedIn(catalog, worksWith()).katas).toEqual(catalog);
});

test('several tracks that are left out share one notice', () => {
  const { notices } = tracksHandedIn(
    [...catalog, { ...toggle, id: 'tabs', track: 'widgets' }],
    worksWith('toggle'),
  );
  expect(notices).toEqual([expect.stringContaining('The interview and widgets tracks were not graded')]);
});
