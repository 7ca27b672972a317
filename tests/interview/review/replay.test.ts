import { rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createEngine } from '../../../src/grading/engine/create-engine.ts';
import { findPack } from '../../../src/interview/review/find-pack.ts';
import { chooseSaves } from '../../../src/interview/review/replay.ts';
import { review } from '../../../src/interview/review/review.ts';
import { sitting, SOLVED, STALE, START, STARTER, toggle } from '../sitting.ts';

const engine = await createEngine({ jobs: 1 });
afterAll(() => engine.close());

async function replayOf({ dir }, mostSaves) {
  const terms = { katas: [toggle], minutes: 30, cautions: [] };
  const options = { engine, candidate: 'Sam', seed: 1, now: START + 3_600_000, mostSaves };
  return (await review(await findPack(dir, engine.limits), terms, options)).tasks[0].replay;
}

test('each save that changed the files is graded again, whatever the record claims for it', async () => {
  const pack = sitting();
  pack.start();
  for (const [minute, code] of [STARTER, 'export default (', STALE, STALE, SOLVED].entries())
    pack.save(minute, code, 2);
  const { total, saves } = await replayOf(pack, 20);
  expect(total).toBe(3);
  expect(saves.map(({ elapsed, result }) => `${elapsed / 60_000} ${result.status}`)).toEqual([
    '1 invalid',
    '2 failed',
    '4 passed',
  ]);
  expect(await replayOf(pack, 0)).toBeUndefined();

  rmSync(path.join(pack.dir, 'record', 'files'), { recursive: true });
  expect(await replayOf(pack, 1)).toMatchObject({
    total: 3,
    saves: [{ number: 3, fault: 'the recorded App.tsx is missing' }],
  });
});

test('of too many saves, the last and the turning points are kept', () => {
  const saves = Array.from({ length: 1000 }, (_, at) => ({ passed: at < 123 ? 0 : 1 }));
  expect(chooseSaves(saves, 5)).toEqual([0, 123, 500, 998, 999]);
  expect(chooseSaves(saves, 1)).toEqual([999]);
  expect(chooseSaves(saves.slice(0, 3), 5)).toEqual([0, 1, 2]);
});
