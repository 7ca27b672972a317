import { buffer } from 'node:stream/consumers';
import type { UsageError } from '../../text/usage-error.ts';

const MOST_MB = 20;
const MOST_CELLS = 1_000_000;
const WAY_OUT = 'Copy just the table into a new workbook, or save its sheet as CSV.';

/** Refuses a workbook that would take too much time or memory, before any of it is parsed. */
export async function checkWorkbookSize(bytes: Buffer, refuse: (why: string) => UsageError): Promise<void> {
  const { fromBufferPromise } = await import('yauzl');
  const zip = await fromBufferPromise(bytes);
  let size = 0;
  let cells = 0;
  for await (const entry of zip.eachEntry()) {
    size += entry.uncompressedSize;
    if (size > MOST_MB * 2 ** 20) {
      throw refuse(
        `unpacks to over ${MOST_MB} MB, the limit for a workbook. Pictures, or formatting on empty rows, can cause that. ${WAY_OUT}`,
      );
    }
    // yauzl stops a stream that outgrows the size that its entry declared.
    const part = await buffer(await zip.openReadStreamPromise(entry));
    const xml = part.toString('latin1');
    if (!/<(\w+:)?sheetData\b/.test(xml)) continue;
    const { area, corner } = await extent(xml);
    cells += area;
    if (cells > MOST_CELLS) {
      throw refuse(
        `spans over ${MOST_CELLS.toLocaleString('en')} cells, the limit for a workbook: a sheet reaches to ${corner}. ${WAY_OUT}`,
      );
    }
  }
}

/** The rectangle around a sheet's cells, all of which the reader fills in. The sheet's own `dimension` may be wrong. */
async function extent(xml: string): Promise<{ area: number; corner: string }> {
  const { cellRef, parseCellRef } = await import('hucre/xlsx');
  let [rows, columns] = [1, 1];
  for (const [, place] of xml.matchAll(/<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+\d+)/g)) {
    const { row, col } = parseCellRef(place!);
    rows = Math.max(rows, row + 1);
    columns = Math.max(columns, col + 1);
  }
  return { area: rows * columns, corner: cellRef(rows - 1, columns - 1) };
}
