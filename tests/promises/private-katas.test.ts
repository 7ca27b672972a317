// Both promises hold for a kata that someone wrote with a release.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN, ENV, runKata } from '../cli/commands/run-kata.ts';
import { scratch, write } from '../scratch.ts';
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

test('the kata that 41a6e27 wrote is still proven, and its lab is a blank with its cause until npm can fetch', () => {
  const workspace = copyOfReleased('private-katas', '41a6e27');
  expect(runKata(workspace, 'trust').status).toBe(0);
  const { status, stdout } = runKata(workspace, 'verify', 'word-counter', '--json', '--jobs', '1');
  expect(JSON.parse(stdout).katas).toMatchObject([{ id: 'word-counter', faults: [] }]);
  expect(status).toBe(0);

  // tests/install/lab-stacks.test.ts proves the lab.
  write(workspace, {
    'graders/reading-lab/starter/package.json': '{ "dependencies": { "left-pad": "1.1.1" } }',
  });
  const graded = spawnSync(
    process.execPath,
    [BIN, 'grade', 'reading-lab', '--dir', 'solutions', '--json', '--jobs', '1'],
    {
      cwd: workspace,
      env: { ...ENV, npm_config_offline: 'true', npm_config_cache: scratch() },
      encoding: 'utf8',
    },
  );
  const [lab] = JSON.parse(graded.stdout).submissions[0].katas;
  expect(lab).toMatchObject({
    status: 'error',
    message: expect.stringMatching(/could not be fetched.*ENOTCACHED.*kata warm/),
  });
  expect(lab.checks).toHaveLength(5);
});
