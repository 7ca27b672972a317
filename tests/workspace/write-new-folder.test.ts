import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeNewFolder } from '../../src/workspace/write-new-folder.ts';
import { scratch } from '../scratch.ts';

const FILES = [['exercises/toggle/App.tsx', 'starter']];

test('writes into a new folder, or one that holds only .git', () => {
  for (const dir of [path.join(scratch(), 'a', 'b'), scratch({ '.git/HEAD': 'main' })]) {
    writeNewFolder(dir, FILES);
    expect(readFileSync(path.join(dir, 'exercises/toggle/App.tsx'), 'utf8')).toBe('starter');
  }
});

test('refuses a folder in use, a file and an empty name, and changes nothing', () => {
  const dir = scratch({ 'exercises/toggle/App.tsx': 'my work' });
  const file = path.join(dir, 'exercises/toggle/App.tsx');
  expect(() => writeNewFolder(dir, FILES)).toThrow(/is not empty \(it holds "exercises"\)/);
  expect(() => writeNewFolder(file, FILES)).toThrow(/is a file/);
  expect(() => writeNewFolder('', [])).toThrow(/name of the folder is empty/);
  expect(readFileSync(file, 'utf8')).toBe('my work');
});

test('leaves nothing behind when a write fails', () => {
  const dir = scratch({ '.git/HEAD': 'main' });
  expect(() => writeNewFolder(dir, [...FILES, ['a', 'a file'], ['a/b', 'below a file']])).toThrow();
  expect(readdirSync(dir)).toEqual(['.git']);
});
