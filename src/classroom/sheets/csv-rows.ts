import { isUtf8 } from 'node:buffer';
import { parse } from 'csv-parse/sync';
import { decodeText } from '../../grading/intake/decode-text.ts';
import type { UsageError } from '../../text/usage-error.ts';

const SEPARATORS = [',', ';', '\t', '|'];
export const MOST_TITLE_LINES = 30;

/** A CSV's rows from its heading on, with an empty row for each line of title. `known` counts a row's known headings. */
export function csvRows(
  bytes: Buffer,
  known: (cells: readonly string[]) => number,
  refuse: (why: string) => UsageError,
): string[][] {
  if (isOtherCodePage(bytes)) {
    throw refuse('is in a code page that cannot be told from its bytes. Save it as "CSV UTF-8".');
  }
  const lines = decodeText(bytes).split('\n');
  const [heading] = lines
    .slice(0, MOST_TITLE_LINES)
    .flatMap((line, at) =>
      SEPARATORS.map((separator) => {
        const cells = line.replace(/"[^"]*"/g, (cell) => cell.replaceAll(separator, ' ')).split(separator);
        // Under a single heading a comma is part of the name, as in `Lovelace, Ada`.
        return {
          at,
          delimiter: cells.length > 1 ? separator : '\t',
          known: known(cells),
          width: cells.length,
        };
      }),
    )
    .sort((a, b) => b.known - a.known || b.width - a.width);
  if (!heading?.known) return [];
  // Blank lines stand in for the title, so that the parser's line numbers are the file's.
  const body = lines.map((line, at) => (at < heading.at || line === '```' ? '' : line)).join('\n');
  try {
    return parse(body, {
      delimiter: heading.delimiter,
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
    });
  } catch (error) {
    throw refuse(`is not valid CSV (${(error as Error).message}). Save it again from a spreadsheet.`);
  }
}

/** Whether it looks like another script. jschardet misreads half of short Chinese rosters, so these are refused. */
function isOtherCodePage(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  const isUnicode = isUtf8(bytes) || bytes.includes(0);
  // No Western name has four accented letters in a row; misread Cyrillic or Chinese has little else.
  const accentsOnly = /[\u00a1-\u00ff]{4}/;
  // Two Shift-JIS characters. The second starts with no Western letter, which lets "Žižek" through.
  const shiftJis = /[\x81-\x9f][\x40-\xfc][\x81-\x89\x8b\x8d\x8f-\x99\x9b\x9d][\x40-\xfc]/;
  return !isUnicode && (accentsOnly.test(text) || shiftJis.test(text));
}
