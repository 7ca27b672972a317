import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../src/grading/intake/decode-text.ts';

const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((name) => [
  [name, true],
  [name, false],
]);

test.each([...ENCODINGS, ['utf-32le', true]])('reads %s (mark: %s)', (name, addBOM) => {
  const line = fc.string({ unit: fc.constantFrom('a', ' ', '<', 'é', '€', '“', '…'), minLength: 1 });
  fc.assert(
    fc.property(fc.array(line), fc.constantFrom('\n', '\r\n', '\r'), (lines, end) => {
      const text = ['const café = 1;', ...lines];
      expect(decodeText(iconv.encode(text.join(end), name, { addBOM }))).toBe(text.join('\n'));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('one stray zero byte does not make UTF-16', () => {
  expect(decodeText(Buffer.from('export default 1;\0'))).toBe('export default 1;\0');
});

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from('− é '), Buffer.from([0xe9])]))).toBe('− é \uFFFD');
});

test('nor does one in the middle of it', () => {
  expect(decodeText(Buffer.concat([Buffer.from([0xe9]), Buffer.from(' − é')]))).toBe('\uFFFD − é');
});

test.each(ENCODINGS)('reads a short roster with one accent in %s (mark: %s)', (encoding, addBOM) => {
  for (const name of ['Zoë', 'José', 'Łukasz', 'Dvořák', 'Ayşe', 'O’Brien', 'Зоя', '山田']) {
    expect(decodeText(iconv.encode(`Name\n${name}`, encoding, { addBOM }))).toBe(`Name\n${name}`);
  }
});

test.each([
  [
    'windows-1252',
    'Name,Email\nFrançois Lefèvre,fl@example.com\nJürgen Müller,jm@example.com\nJosé García,jg@example.com',
  ],
  ['macintosh', 'Name\nFrançois Lefèvre\nJürgen Müller\nJosé García'],
  ['windows-1250', 'Name\nŁukasz Wałęsa\nMałgorzata Dąbrowska'],
  ['windows-1250', 'Name\nJiří Dvořák\nTomáš Černý'],
  ['windows-1252', 'const café = "“5 €…”";'],
  ['windows-1252', 'export default () => <button aria-label="Don’t save">×</button>;'],
])('tells %s from other code pages (%#)', (encoding, text) => {
  expect(decodeText(iconv.encode(text.replaceAll('\n', '\r\n'), encoding))).toBe(text);
});
