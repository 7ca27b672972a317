import { oneLine } from '../../reports/wording.ts';
import { readSheet } from '../sheets/read-sheet.ts';
import { type RosterColumn, identifies, readColumns, saysTeam } from './columns.ts';
import { canvasColumns, type GradeColumn, moodleColumns } from './grade-columns.ts';
import { readWorksheet, type Worksheet } from './read-worksheet.ts';
import type { RosterRow } from './roster-row.ts';
import { tellNamesakesApart } from './row-names.ts';
import { isSummaryRow } from './summary-row.ts';
import { hasWorksheetHeadings } from './worksheet-shape.ts';
import { isDash, isNoGroup } from './worksheet-words.ts';

export interface Roster {
  file: string;
  rows: RosterRow[];
  gradeColumns: GradeColumn[];
  worksheet?: Worksheet;
  /** Its groups are known to be teams, and not tutorial groups. */
  hasTeams: boolean;
  /** Which columns were used, and which ignored, as a sentence. */
  columnWords: string;
}

const NO_GROUP = /^(no groups?|none|n\/a|-+)$/i;
const NUMBERS: RosterColumn[] = ['canvasId', 'idNumber', 'moodleParticipantId', 'group'];

/** Reads a class list as a spreadsheet or an LMS saves it. */
export async function readRoster(file: string): Promise<Roster> {
  const sheet = await readSheet(file, {
    label: 'The roster',
    // A worksheet in an unknown language must be found to be refused, but any known heading outranks it.
    known: (cells) => readColumns(cells).filter(identifies).length || (hasWorksheetHeadings(cells) ? 0.5 : 0),
    needs: 'a column "Name", "Email", "Username" or "ID"',
  });
  const { headings, rows: table, refuse } = sheet;
  const moodle = readWorksheet(sheet);
  const columns = moodle?.columns ?? readColumns(headings);
  const gradeColumns = columns.includes('canvasId') ? canvasColumns(sheet) : moodleColumns(sheet);
  const rows = new Map<string, RosterRow>();
  for (const { number, cells } of table) {
    const participant = moodle?.participant(cells);
    const row = toRow(cells, columns, participant?.id);
    if (!row) continue;
    if (participant) row.moodle = participant.state;
    const rounded = [row.student.canvasId, row.student.idNumber].find((id) =>
      /^\d[.,]\d+e\+\d+$/i.test(id ?? ''),
    );
    if (rounded) {
      throw refuse(
        `has the id ${rounded} in row ${number}, which a spreadsheet has rounded. Export it again, or format that column as text.`,
      );
    }
    const grade = (heading: string): string =>
      [cells[headings.indexOf(heading)]].find((cell) => cell && !isDash(cell)) ?? '';
    row.grades = Object.fromEntries(gradeColumns.map(({ heading }) => [heading, grade(heading)]));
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
    worksheet: moodle?.worksheet,
    hasTeams: headings.some(
      (heading, at) => columns[at] === 'group' && (moodle !== undefined || saysTeam(heading)),
    ),
    columnWords: `The roster's columns that were used: ${named(true)}. Ignored: ${named(false)}.`,
  };
}

function toRow(
  cells: string[],
  columns: (RosterColumn | undefined)[],
  moodleParticipantId?: string,
): RosterRow | undefined {
  const values: Partial<Record<RosterColumn, string>> = moodleParticipantId ? { moodleParticipantId } : {};
  const aliases: string[] = [];
  for (const [at, column] of columns.entries()) {
    if (!column || column === 'worksheet' || !cells[at] || isDash(cells[at])) continue;
    // A trip through a data frame turns 4821 into 4821.0.
    const cell = NUMBERS.includes(column)
      ? oneLine(cells[at]).replace(/^(\d+)[.,]0{1,2}$/, '$1')
      : oneLine(cells[at]);
    if (column === 'alias' || (values[column] && identifies(column))) aliases.push(cell);
    else values[column] ??= cell;
  }
  const { firstName, lastName, repository, groups, handedIn, comment, ...student } = values;
  if (firstName && lastName) student.name ??= `${firstName} ${lastName}`;
  else if (lastName) student.name = [student.name, lastName].filter(Boolean).join(' ');
  // Beside a first name, a bare "Name" is the surname.
  else if (firstName && !student.name?.split(/[ ,]+/).includes(firstName))
    student.name = [firstName, student.name].filter(Boolean).join(' ');
  if (student.group ?? groups) student.section ??= student.group ?? groups;
  if (student.group && (NO_GROUP.test(student.group) || isNoGroup(student.group))) delete student.group;
  const isEmpty =
    aliases.length === 0 &&
    !repository &&
    !Object.keys(student).some((key) => identifies(key as RosterColumn));
  const isSummary = isSummaryRow(student.name ?? cells.find(Boolean) ?? '') && !student.email?.includes('@');
  if (isEmpty || isSummary) return undefined;
  return { student, aliases, repository, groups: groups?.split(/ ?, ?/), handedIn, comment };
}
