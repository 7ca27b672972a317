import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileNames } from '../../../src/classroom/output/file-names.ts';
import { hostileText } from '../../reports/hostile-text.ts';

test('plain ids keep their names', () => {
  expect(fileNames(['ada', 'Zoë Ng', "O'Neil, Jo", '李明', '../up'])).toEqual([
    'ada',
    'Zoë-Ng',
    'O-Neil-Jo',
    '李明',
    'up',
  ]);
});

test('rivals for a name keep their own, in any order', () => {
  const ids = ['Zoë', 'zoë', 'Zoe\u0308'];
  expect(fileNames(ids.toReversed()).toReversed()).toEqual(fileNames(ids));
});

test('names are legal and distinct everywhere', () => {
  const id = fc.oneof(
    hostileText,
    fc.constantFrom('con', 'NUL', 'lpt1', 'Ada', 'ada', 'ada.', '', '𠀀'.repeat(300)),
  );
  const property = fc.property(fc.array(id, { maxLength: 12 }), (ids) => {
    const names = fileNames(ids);
    expect(new Set(names.map((name) => name.normalize().toLowerCase())).size).toBe(ids.length);
    for (const name of names) {
      expect(name).toMatch(/^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u);
      expect(name).not.toMatch(/^(con|nul|lpt1)$/i);
      expect(Buffer.byteLength(`${name}.md`)).toBeLessThan(255);
    }
  });
  fc.assert(property, { seed: 1 });
});
