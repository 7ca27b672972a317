// Both promises hold for a kata that someone wrote with a release.
import { expect, test } from 'vitest';
import { runKata } from '../cli/commands/run-kata.ts';
import { copyOfReleased } from './release.ts';

test('the kata that 75cf159 wrote is still proven', () => {
  const workspace = copyOfReleased('kata-new');
  expect(runKata(workspace, 'trust').status).toBe(0);
  const { status, stdout } = runKata(workspace, 'verify', 'star-rating', '--json', '--jobs', '1');
  const figures = { checks: 4, rightSamples: 4, wrongSamples: 5 };
  expect(JSON.parse(stdout)).toMatchObject({
    schemaVersion: 1,
    proven: true,
    seeds: [1],
    total: figures,
    katas: [{ id: 'star-rating', ...figures, proven: true, faults: [] }],
  });
  expect(status).toBe(0);
});

test('the kata and the lab that 41a6e27 wrote are still proven', () => {
  const workspace = copyOfReleased('private-katas', '41a6e27');
  expect(runKata(workspace, 'trust').status).toBe(0);
  const { status, stdout } = runKata(workspace, 'verify', '--json', '--jobs', '1');
  expect(JSON.parse(stdout).katas).toMatchObject([
    { id: 'reading-lab', checks: 5, faults: [] },
    { id: 'word-counter', faults: [] },
  ]);
  expect(status).toBe(0);
});
