import { expect, test } from 'vitest';
import { loadCatalog } from '../../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../../src/grading/catalog/roots.ts';
import { wholeStarter } from '../../../src/grading/intake/starter.ts';
import { toWork } from '../../../src/grading/intake/to-work.ts';

const catalog = loadCatalog(PACKAGE_ROOT);

test('every starter is known as untouched', () => {
  expect(catalog.filter((kata) => !toWork(wholeStarter(kata), kata).untouched).map(({ id }) => id)).toEqual(
    [],
  );
});

test('a starter with its App in src/ is touched by an edit to any file', () => {
  const kata = catalog.find(({ id }) => id === 'fleet-bugs');
  const edited = new Map(wholeStarter(kata)).set('src/alerts/order.ts', Buffer.from('export {};'));
  expect(toWork(edited, kata)).toMatchObject({ entry: 'src/App.tsx', untouched: false });
});
