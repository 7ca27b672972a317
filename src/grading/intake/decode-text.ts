import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';

/** Text as people save it, with LF line ends and no byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const encoding = encodingOf(buffer);
  const text = encoding === 'utf-8' ? buffer.toString() : iconv().decode(buffer, encoding);
  return text.replace(/^\uFEFF+/, '').replace(/\r{0,2}\n|\r/g, '\n');
}

function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' | 'windows-1252' {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (start.startsWith('efbbbf')) return 'utf-8';
  // Without a mark, UTF-16 shows in the zero byte of each ASCII character.
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (sample.includes(0)) {
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) > sample.length / 8) return odd > even ? 'utf-16le' : 'utf-16be';
  }
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** A stray byte, pasted from another file, must not garble every other accent. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\uFFFD', '').length * 2 >= beyondAscii.length;
}

/** Loaded on demand: nearly every file is UTF-8. */
function iconv(): { decode(bytes: Buffer, encoding: string): string } {
  return createRequire(import.meta.url)('iconv-lite');
}
