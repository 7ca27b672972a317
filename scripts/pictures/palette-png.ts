import { crc32, deflateSync } from 'node:zlib';
import type { ViewportSize } from 'playwright-core';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const MOST_COLOURS = 256;
/** A colour on this many pixels fills an area, and is kept exactly. */
const AREA = 2000;
/** Any other is on the edge of a letter, and may move this far. */
const NEAR = 20;

const channels = (colour: number): number[] => [colour >> 16, (colour >> 8) & 255, colour & 255];
const distance = (a: number, b: number): number =>
  Math.hypot(...channels(a).map((value, at) => value - channels(b)[at]!));

/** A PNG with a palette, which is about a third of the size of the browser's own. */
export function palettePng(rgba: Buffer, { width, height }: ViewportSize): Buffer {
  const colours = Array.from({ length: width * height }, (_, at) => rgba.readUIntBE(at * 4, 3));
  const counts = new Map<number, number>();
  for (const colour of colours) counts.set(colour, (counts.get(colour) ?? 0) + 1);

  const palette: number[] = [];
  const indexOf = new Map<number, number>();
  for (const [colour, count] of [...counts].sort(([, a], [, b]) => b - a)) {
    const distances = palette.map((kept) => distance(kept, colour));
    const least = Math.min(...distances);
    const isKept = palette.length < MOST_COLOURS && (count >= AREA || least > NEAR);
    indexOf.set(colour, isKept ? palette.push(colour) - 1 : distances.indexOf(least));
  }

  // Each row starts with a 0, for "not filtered".
  const rows = Buffer.alloc((width + 1) * height);
  for (const [at, colour] of colours.entries()) rows[at + Math.floor(at / width) + 1] = indexOf.get(colour)!;
  return Buffer.concat([
    SIGNATURE,
    // 8 bits to a pixel, and colour type 3: a palette.
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([8, 3, 0, 0, 0])])),
    chunk('PLTE', Buffer.from(palette.flatMap(channels))),
    chunk('IDAT', deflateSync(rows, { level: 9 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
