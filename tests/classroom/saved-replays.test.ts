import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeClassOutput } from '../../src/classroom/output/class-output.ts';
import { saveReplays } from '../../src/classroom/saved-replays.ts';
import { withoutReplays } from '../../src/reports/replay/without-replays.ts';
import { kata, replayed, resultsOf } from '../reports/made-up-results.ts';
import { scratch } from '../scratch.ts';

const explored = replayed('explored');
explored.failure.like = 'edge';
const GRADED = kata('list', [
  { ...replayed('edge'), edge: true },
  replayed('basic'),
  { ...replayed('after'), afterEdge: true },
  explored,
]);

/** The checks whose replay is on a made-up student's page. */
async function shownWhen(lastDue, change = () => {}) {
  const [saved, out] = [scratch(), scratch()];
  saveReplays(saved, GRADED);
  change(path.join(saved, 'replays', readdirSync(path.join(saved, 'replays'))[0]));
  const results = {
    ...resultsOf({ id: 'ada', katas: [withoutReplays(GRADED)] }),
    course: { assignments: [{ name: 'A', katas: ['list'], points: 1, lastDue }] },
  };
  await writeClassOutput(out, results, async () => new Map(), { katas: [], replayFolders: [saved] });
  const page = readFileSync(path.join(out, 'feedback', 'ada.html'), 'utf8');
  return [...page.matchAll(/(\w+) frame 1/g)].map(([, id]) => id);
}

test('while edge checks are held back, so is every replay that could show their data', async () => {
  expect(await shownWhen('2999-01-01T00:00:00Z')).toEqual(['basic']);
  expect(await shownWhen('2001-01-01T00:00:00Z')).toEqual(['edge', 'basic', 'after', 'explored']);
});

test('a damaged file costs only the replays', async () => {
  expect(await shownWhen('2001-01-01T00:00:00Z', (file) => writeFileSync(file, 'no'))).toEqual([]);
});
