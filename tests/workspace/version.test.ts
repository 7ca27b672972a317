import { expect, test } from 'vitest';
import { versionOf } from '../../src/workspace/version.ts';
import { runKata } from '../cli/commands/run-kata.ts';

test('the code changes with a grader, and not with line ends or a brief', () => {
  const version = (grader, brief = '') =>
    versionOf('1.0.0', [
      ['graders/a/grader.test.tsx', grader],
      ['exercises/a/README.md', brief],
    ]);
  expect(version('one\r\n', 'Reworded')).toBe(version('one\n'));
  expect(version('two\n')).not.toBe(version('one\n'));
});

test('kata --version prints it', () => {
  expect(runKata('.', '--version')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d[\d.]+\+[\da-f]{8}\n$/),
  });
});
