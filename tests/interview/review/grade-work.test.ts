import { expect, test } from 'vitest';
import { gradeWork } from '../../../src/interview/review/grade-work.ts';
import { STALE, toggle, workOf } from '../sitting.ts';

test("work is never replayed with a candidate's private .env values", async () => {
  const asked = [];
  const grade = async ({ work, replays = false }) => {
    asked.push({ hasSecret: Buffer.from(work.files.get('.env')).includes('made-up-secret'), replays });
    return { status: 'failed', score: asked.length };
  };
  const work = workOf(STALE, { '.env': 'VITE_KEY=made-up-secret' });
  await gradeWork({ grade }, toggle, work, 1, { replays: true });
  expect(asked).toEqual([
    { hasSecret: false, replays: true },
    { hasSecret: true, replays: false },
  ]);
});
