import { mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writePack, zipBeside } from '../../../src/interview/pack/write-pack.ts';
import { scratch } from '../../scratch.ts';

test('the zip of the current folder lies beside it', () => {
  expect(zipBeside('.')).toBe(`${process.cwd()}.zip`);
});

test.each(['sam', 'round/1/sam', 'empty'])('a failure in %s leaves neither folder nor zip', (name) => {
  const home = scratch();
  mkdirSync(path.join(home, 'empty'));
  const fileAndFolder = ['a', 'a/b'].map((file) => [file, '']);
  expect(() => writePack(path.join(home, name), fileAndFolder, 'sam')).toThrow(/EEXIST|ENOTDIR/);
  expect(readdirSync(home, { recursive: true })).toEqual(['empty']);
});
