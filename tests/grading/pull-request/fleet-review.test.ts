import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import { expect, test } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { bugsOf, filesOf } from '../../../src/grading/hunt/bugs.ts';

const textAt = (...names) => {
  const file = path.join(PACKAGE_ROOT, ...names);
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
};
const patches = parsePatch(textAt('graders/fleet-review/starter/changes.diff'));
const nameOf = ({ newFileName }) => newFileName.replace(/^b\//, '');

test("fleet-review's pull request applies to the app, at the lines that it names", () => {
  expect(patches.length).toBeGreaterThan(0);
  for (const patch of patches) {
    const before = textAt('solutions/fleet-bugs', nameOf(patch));
    expect(before === '', nameOf(patch)).toBe(patch.isCreate === true);
    const after = String(applyPatch(before, patch)).split('\n');
    for (const { newStart, newLines, lines } of patch.hunks) {
      const shown = lines.filter((line) => !line.startsWith('-')).map((line) => line.slice(1));
      expect(after.slice(newStart - 1, newStart - 1 + newLines), nameOf(patch)).toEqual(shown);
    }
  }
});

test('it touches no file that can get a bug, so its context gives no answer to the hunt away', () => {
  const hunt = loadCatalog(PACKAGE_ROOT).find(({ id }) => id === 'fleet-bugs');
  const bugged = bugsOf(hunt).flatMap(filesOf);
  expect(bugged.filter((name) => textAt('solutions/fleet-bugs', name) === '')).toEqual([]);
  expect(patches.map(nameOf).filter((name) => bugged.includes(name))).toEqual([]);
});
