import { oneLine } from '../../reports/wording.ts';
import { cellNumber, readSheet } from '../sheets/read-sheet.ts';
import { type Column, identifies, readColumns } from './columns.ts';
import type { RosterRow } from './roster-row.ts';
import { tellNamesakesApart } from './row-names.ts';

/** An assignment in Canvas's gradebook export. */
export interface GradeColumn {
  /** As in `Week 1 (5501)`. */
  heading: string;
  title: string;
  points?: number;
}

export interface Roster {
  file: string;
  rows: RosterRow[];
  gradeColumns: GradeColumn[];
  moodleMaximum?: number;
  /** Which columns were used, and which ignored, as a sentence. */
  columnWords: string;
}

const NOT_A_STUDENT =
  /^(points possible|student, test|test student|(grand |sub)?totals?|summe?|gesamt|(class )?average|mean|count):?$/i;
const NO_GROUP = /^(default group|no groups?|none|n\/a|-+)$/i;
const NUMBERS: Column[] = ['canvasId', 'idNumber', 'moodleParticipantId', 'group'];

/** Reads a class list as a spreadsheet or an LMS saves it. */
export async function readRoster(file: string): Promise<Roster> {
  const {
    headings,
    rows: table,
    refuse,
  } = await readSheet(file, {
    label: 'The roster',
    known: (cells) => readColumns(cells).filter(identifies).length,
    needs: 'a column "Name", "Email", "Username" or "ID"',
  });
  const columns = readColumns(headings);
  const possible = table.find(({ cells }) => cells.some((cell) => /^points possible$/i.test(cell)))?.cells;
  const gradeColumns = headings.flatMap((heading, at): GradeColumn[] => {
    const title = columns.includes('canvasId') && /^(.+?) ?\(\d+\)$/s.exec(heading.normalize('NFKC'))?.[1];
    return title ? [{ heading, title, points: cellNumber(possible?.[at] ?? '') }] : [];
  });
  const rows = new Map<string, RosterRow>();
  for (const { number, cells } of table) {
    const row = toRow(cells, columns);
    if (!row) continue;
    const rounded = [row.student.canvasId, row.student.idNumber].find((id) =>
      /^\d[.,]\d+e\+\d+$/i.test(id ?? ''),
    );
    if (rounded) {
      throw refuse(
        `has the id ${rounded} in row ${number}, which a spreadsheet has rounded. Export it again, or format that column as text.`,
      );
    }
    row.grades = Object.fromEntries(
      gradeColumns.map(({ heading }) => [heading, cells[headings.indexOf(heading)] ?? '']),
    );
    rows.set(JSON.stringify(row), row);
  }
  if (rows.size === 0) throw refuse('lists no students under its headings. Add them, or leave --roster out.');
  tellNamesakesApart([...rows.values()]);
  const named = (used: boolean): string =>
    headings
      .filter((heading, at) => heading && (columns[at] !== undefined) === used)
      .slice(0, 12)
      .map((heading) => `"${heading}"`)
      .join(', ') || 'none';
  return {
    file,
    rows: [...rows.values()],
    gradeColumns,
    moodleMaximum: cellNumber(table[0]?.cells[columns.indexOf('maximum')] ?? ''),
    columnWords: `The roster's columns that were used: ${named(true)}. Ignored: ${named(false)}.`,
  };
}

function toRow(cells: string[], columns: (Column | undefined)[]): RosterRow | undefined {
  const values: Partial<Record<Column, string>> = {};
  const aliases: string[] = [];
  for (const [at, column] of columns.entries()) {
    if (!column || !cells[at] || cells[at] === '-') continue;
    // A trip through a data frame turns 4821 into 4821.0.
    const cell = NUMBERS.includes(column)
      ? oneLine(cells[at]).replace(/^(\d+)[.,]0{1,2}$/, '$1')
      : oneLine(cells[at]);
    // Moodle's grading worksheet says "Participant 123", in the site's language.
    const participant = column === 'identifier' && /^\p{L}[\p{L}/ ]* (\d+)$/u.exec(cell);
    if (participant) values.moodleParticipantId = participant[1];
    else if (column === 'alias' || column === 'identifier' || (values[column] && identifies(column)))
      aliases.push(cell);
    else values[column] ??= cell;
  }
  const {
    firstName,
    lastName,
    repository,
    groups,
    handedIn,
    comment,
    maximum: _maximum,
    ...student
  } = values;
  if (firstName && lastName) student.name ??= `${firstName} ${lastName}`;
  else if (lastName) student.name = [student.name, lastName].filter(Boolean).join(' ');
  // Beside a first name, a bare "Name" is the surname.
  else if (firstName && !student.name?.split(/[ ,]+/).includes(firstName))
    student.name = [firstName, student.name].filter(Boolean).join(' ');
  if (student.group ?? groups) student.section ??= student.group ?? groups;
  if (NO_GROUP.test(student.group ?? '')) delete student.group;
  const isEmpty =
    aliases.length === 0 && !repository && !Object.keys(student).some((key) => identifies(key as Column));
  const isSummary =
    NOT_A_STUDENT.test(student.name ?? cells.find(Boolean) ?? '') && !student.email?.includes('@');
  if (isEmpty || isSummary) return undefined;
  return { student, aliases, repository, groups: groups?.split(/ ?, ?/), handedIn, comment };
}
