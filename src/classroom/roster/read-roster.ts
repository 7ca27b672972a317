import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { decodeText } from '../../grading/intake/decode-text.ts';
import type { Student } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import { type Column, readColumns } from './columns.ts';

export interface RosterRow {
  student: Student;
  /** Other names that this student's hand-in may go by. */
  aliases: string[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const MOST_TITLE_LINES = 30;
/** Rows of a Canvas export that are not students. */
const NOT_A_STUDENT = /^(points possible|student, test|test student)$/i;

/** Reads a class list as Excel or an LMS saves it. */
export function readRoster(file: string): RosterRow[] {
  const refuse = (why: string): UsageError => new UsageError(`The roster "${file}" ${why}`);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw refuse('is not a file. Check the path.');
  const bytes = readFileSync(file);
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString('hex', 0, 4))) {
    throw refuse('is a workbook. Save it as CSV, then try again.');
  }
  const text = decodeText(bytes);
  if (isOtherCodePage(bytes, text)) {
    throw refuse('is in a code page that cannot be told from its bytes. Save it as "CSV UTF-8".');
  }
  const lines = text.normalize('NFC').split('\n');
  const heading = findHeading(lines);
  if (!heading) {
    throw refuse('has no heading row that names a column "Name", "Email", "Username" or "ID". Add one.');
  }

  const rows = new Map<string, RosterRow>();
  // Blank lines stand in for the title, so that the parser's line numbers are the file's.
  const body = lines.map((line, at) => (at > heading.line ? line : '')).join('\n');
  for (const cells of parseRows(body, heading.separator, refuse)) {
    if (cells.slice(heading.columns.length).some((cell) => cell !== '')) {
      throw refuse(
        `has more cells than headings in the row "${cells.join(heading.separator)}". Put quotes around a name that holds "${heading.separator}".`,
      );
    }
    const isHeadingAgain = readColumns(cells).join() === heading.columns.join();
    const row = isHeadingAgain ? undefined : toRow(cells, heading.columns);
    if (row) rows.set(JSON.stringify(row), row);
  }
  if (rows.size === 0) throw refuse('lists no students under its headings. Add them, or leave --roster out.');
  return [...rows.values()];
}

/** Whether `text` looks like another script, misread as Windows-1252. */
function isOtherCodePage(bytes: Buffer, text: string): boolean {
  const isUnicode = isUtf8(bytes) || bytes.includes(0);
  // No Western name has four accented letters in a row; misread Cyrillic or Chinese has little else.
  const accentsOnly = /[\u00a1-\u00ff]{4}/;
  // Two Shift-JIS characters. The second starts with no Western letter, which lets "Žižek" through.
  const shiftJis = /[\x81-\x9f][\x40-\xfc][\x81-\x89\x8b\x8d\x8f-\x99\x9b\x9d][\x40-\xfc]/;
  return !isUnicode && (accentsOnly.test(text) || shiftJis.test(bytes.toString('latin1')));
}

interface Heading {
  line: number;
  separator: string;
  columns: (Column | undefined)[];
}

/** The line and separator that give the most known headings. */
function findHeading(lines: string[]): Heading | undefined {
  const known = ({ columns }: Heading): number => columns.filter((name) => name && name !== 'section').length;
  return lines
    .slice(0, MOST_TITLE_LINES)
    .flatMap((text, line) =>
      SEPARATORS.map((separator): Heading => {
        const columns = readColumns(
          text.replace(/"[^"]*"/g, (cell) => cell.replaceAll(separator, ' ')).split(separator),
        );
        // Under a single heading a comma is part of the name, as in `Lovelace, Ada`.
        return { line, separator: columns.length > 1 ? separator : '\t', columns };
      }),
    )
    .filter((heading) => known(heading) > 0)
    .sort((a, b) => known(b) - known(a) || b.columns.length - a.columns.length)[0];
}

function parseRows(text: string, delimiter: string, refuse: (why: string) => UsageError): string[][] {
  try {
    const rows = parse(text, { delimiter, relax_column_count: true, relax_quotes: true, trim: true });
    return rows.map((cells) =>
      cells.map((cell) =>
        cell
          .replace(/^="(.*)"$/, '$1')
          .replace(/[\s\p{Cc}]+/gu, ' ')
          .trim(),
      ),
    );
  } catch (error) {
    throw refuse(`is not valid CSV (${(error as Error).message}). Save it again from a spreadsheet.`);
  }
}

function toRow(cells: string[], columns: (Column | undefined)[]): RosterRow | undefined {
  const values: Partial<Record<Column, string>> = {};
  const aliases: string[] = [];
  for (const [at, column] of columns.entries()) {
    const cell = cells[at];
    if (!column || !cell) continue;
    // Moodle's grading worksheet says "Participant 123", in the site's language.
    const participant = column === 'identifier' ? /^\p{L}[\p{L}/ ]* (\d+)$/u.exec(cell)?.[1] : undefined;
    if (participant) values.moodleParticipantId = participant;
    else if (column === 'alias' || column === 'identifier' || values[column]) aliases.push(cell);
    else values[column] = cell;
  }
  const { firstName, lastName, ...student } = values;
  if (firstName && lastName) student.name ??= `${firstName} ${lastName}`;
  else if (lastName) student.name = [student.name, lastName].filter(Boolean).join(' ');
  else if (firstName) student.name ??= firstName;
  const isEmpty = aliases.length === 0 && Object.keys(student).every((key) => key === 'section');
  return isEmpty || NOT_A_STUDENT.test(student.name ?? '') ? undefined : { student, aliases };
}
