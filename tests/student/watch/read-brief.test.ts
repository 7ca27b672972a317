import { expect, test } from 'vitest';
import { loadCatalog, selectKatas } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { readBrief } from '../../../src/student/watch/read-brief.ts';

const [toggle, testing] = selectKatas(loadCatalog(PACKAGE_ROOT), ['toggle', 'test-seat-picker']);

test.each([
  ['a kata', toggle, [true, true]],
  ['a kata on testing', testing, [false, true]],
  ['a lab', { ...toggle, lab: {} }, [false, false]],
])('the brief of %s has only the shared rules that hold for it', (_, kata, expected) => {
  const { markdown } = readBrief(PACKAGE_ROOT, kata);
  expect(['## Your files', 'a point for each hidden bug'].map((text) => markdown.includes(text))).toEqual(
    expected,
  );
});
