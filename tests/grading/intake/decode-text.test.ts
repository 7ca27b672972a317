import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../src/grading/intake/decode-text.ts';

const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((name) => [
  [name, true],
  [name, false],
]);

test.each([...ENCODINGS, ['utf-32le', true], ['windows-1252', false]])(
  'reads %s (mark: %s)',
  (name, addBOM) => {
    const line = fc.string({ unit: fc.constantFrom('a', ' ', '<', 'é', '€', '“', '…'), minLength: 1 });
    fc.assert(
      fc.property(fc.array(line), fc.constantFrom('\n', '\r\n', '\r'), (lines, end) => {
        const text = ['const café = 1;', ...lines];
        expect(decodeText(iconv.encode(text.join(end), name, { addBOM }))).toBe(text.join('\n'));
      }),
      { seed: 1, numRuns: 30 },
    );
  },
);

test('one stray zero byte does not make UTF-16', () => {
  expect(decodeText(Buffer.from('export default 1;\0'))).toBe('export default 1;\0');
});

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  expect(decodeText(Buffer.concat([Buffer.from('− é '), Buffer.from([0xe9])]))).toBe('− é \uFFFD');
});
