import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { openPractice } from '../../../src/student/progress/open-practice.ts';
import { openProgress } from '../../../src/student/progress/progress.ts';
import { temporaryWorkspace } from './temporary-workspace.ts';

const work = { files: new Map(), entry: 'App.tsx', untouched: false, notes: [] };
const result = (status) => ({ id: 'toggle', title: 'Toggle', status, score: 0, maxScore: 1, checks: [] });

function withFile(text) {
  const { workspace } = temporaryWorkspace();
  const warn = vi.fn();
  const progress = openProgress(workspace, warn);
  progress.setCurrent('toggle');
  const dir = path.join(workspace, '.kata');
  writeFileSync(path.join(dir, 'progress.json'), text);
  return { progress, warn, dir };
}

test('a pass reveals the solution for good, and a grader error changes nothing', () => {
  const { workspace } = temporaryWorkspace();
  const [progress, [kata]] = [openProgress(workspace), openPractice(workspace).katas];
  progress.record(result('failed'), work, kata);
  expect(progress.of('toggle')).toMatchObject({ passed: false, revealed: false });
  progress.record(result('passed'), work, kata);
  progress.record(result('error'), work, kata);
  expect(openProgress(workspace).of('toggle')).toMatchObject({ passed: true, revealed: true });
  progress.record(result('failed'), work, kata);
  expect(progress.of('toggle')).toMatchObject({ passed: false, revealed: true });
});

test.each(['', '{"version":1,"kat', 'null', '{"version":1,"katas":{"toggle":{"passed":"yes"}}}', '\0\0'])(
  'the damaged file %j is set aside, with one message',
  (text) => {
    const { progress, warn, dir } = withFile(text);
    expect(progress.of('toggle').passed).toBe(false);
    expect(progress.current()).toBeUndefined();
    const [aside] = readdirSync(dir);
    expect(readFileSync(path.join(dir, aside), 'utf8')).toBe(text);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(aside)]]);
  },
);

test('a byte-order mark is no damage', () => {
  expect(withFile('\ufeff{"version":1,"current":"x","katas":{}}').progress.current()).toBe('x');
});

test('a file from a newer version is left alone', () => {
  const { progress, dir } = withFile('{"version":2}');
  expect(() => progress.setCurrent('toggle')).toThrow(/newer version/);
  expect(readFileSync(path.join(dir, 'progress.json'), 'utf8')).toBe('{"version":2}');
});
