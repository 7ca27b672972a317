import path from 'node:path';
import { expect, test } from 'vitest';
import { checkOutFolder } from '../../../src/classroom/output/check-out-folder.ts';
import { scratch } from '../../scratch.ts';

test("an earlier run's output may be replaced, but nobody's own files", () => {
  const site = scratch({ 'index.html': '' });
  expect(() => checkOutFolder(scratch({ 'index.html': '', '.kata-cache/a': '' }), [site])).not.toThrow();
  expect(() => checkOutFolder(site, [])).toThrow('already holds index.html');
  expect(() => checkOutFolder(path.join(site, 'index.html'), [])).toThrow('is a file');
  expect(() => checkOutFolder(site, [site])).toThrow('would write over');
});
