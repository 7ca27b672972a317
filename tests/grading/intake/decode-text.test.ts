import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../src/grading/intake/decode-text.ts';

const APP = 'export default function App({ café }) { return <button type="button">{café}</button>; }';
const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((name) => [
  [name, true],
  [name, false],
]);

test.each([...ENCODINGS, ['utf-32le', true]])('reads %s (mark: %s)', (name, addBOM) => {
  const line = fc.string({ unit: fc.constantFrom('a', ' ', '<', 'é', '€', '“', '…'), minLength: 1 });
  fc.assert(
    fc.property(fc.array(line), fc.constantFrom('\n', '\r\n', '\r'), (lines, end) => {
      const text = [APP, ...lines];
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

test('a byte-order mark makes a file UTF-8, whatever was added to it', () => {
  expect(decodeText(Buffer.from([0xef, 0xbb, 0xbf, 0x41, 0xe9]))).toBe('A\uFFFD');
});

test('a stray byte in the middle of a UTF-8 file garbles nothing else', () => {
  expect(decodeText(Buffer.concat([Buffer.from([0xe9]), Buffer.from(' − é')]))).toBe('\uFFFD − é');
});

test.each(ENCODINGS)('reads a short roster with one accent in %s (mark: %s)', (encoding, addBOM) => {
  for (const name of ['Zoë', 'José', 'Łukasz', 'Dvořák', 'Ayşe', 'O’Brien', 'Зоя', '山田']) {
    expect(decodeText(iconv.encode(`Name,Email\n${name},s1@example.com`, encoding, { addBOM }))).toBe(
      `Name,Email\n${name},s1@example.com`,
    );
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
