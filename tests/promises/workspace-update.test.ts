import { readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { untar } from '../../src/workspace/tarball.ts';
import { runKata } from '../cli/commands/run-kata.ts';
import { scratch, write } from '../scratch.ts';
import { released } from './release.ts';

test("a released workspace takes an update, and keeps its work, its owner's edits and its choices", async () => {
  const dir = scratch(unzipSync(readFileSync(released('workspace.zip', '41a6e27'))));
  const text = (name) => readFileSync(path.join(dir, name), 'utf8');
  const own = {
    'exercises/toggle/App.tsx': '// my work\n',
    '.kata/progress.json': readFileSync(released('workspace/progress.json'), 'utf8'),
  };
  write(dir, { ...own, 'README.md': text('README.md').replace('# React katas', '# Autumn cohort') });
  const oldSum = JSON.parse(text('package-lock.json')).packages['node_modules/react-katas'].integrity;

  const { status, stdout } = runKata(dir, 'update', '--katas', 'stopwatch');
  expect(status).toBe(0);
  expect(stdout).toMatch(/New katas +stopwatch\n/);
  for (const [name, content] of Object.entries(own)) expect(text(name)).toBe(content);
  expect(text('README.md')).toMatch(/^# Autumn cohort[^]*3\. \[Stopwatch\]/);
  expect(JSON.parse(text('kata-workspace.json')).katas).toEqual(['toggle', 'counter-with-step', 'stopwatch']);
  expect(JSON.parse(text('package.json')).scripts.start).toBe('node vendor/kata.js');
  expect(text('package-lock.json')).not.toContain(oldSum);
  const carried = [...(await untar(readFileSync(path.join(dir, 'vendor/react-katas.tgz')))).keys()];
  expect(carried).toContain('graders/stopwatch/kata.json');
  expect(carried.filter((name) => name.startsWith('solutions/'))).toEqual([]);
});
