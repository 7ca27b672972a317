import { fold } from '../fold.ts';
import type { Spreadsheet } from '../sheets/read-sheet.ts';
import { type RosterColumn, identifies, readColumns } from './columns.ts';
import type { RosterRow } from './roster-row.ts';
import { hasWorksheetShape } from './worksheet-shape.ts';
import { ENGLISH, type WorksheetField, FIELDS, isDash, type Language, LANGUAGES } from './worksheet-words.ts';

/** Moodle's grading worksheet. */
export interface Worksheet {
  /** The file's own, which Moodle expects back. For a column that is not there, Moodle's. */
  headings: { identifier: string; name: string; grade: string; gradedAt: string; comment?: string };
  maximum?: number;
  hasScale: boolean;
  isEnglish: boolean;
}

interface WorksheetReader {
  worksheet: Worksheet;
  columns: (RosterColumn | undefined)[];
  /** Nothing for a row that Moodle did not write. */
  participant: (cells: string[]) => { id: string; state: RosterRow['moodle'] } | undefined;
}

type Fields = (WorksheetField | undefined)[];

/** The fields that are read, and what each is to a roster. */
const COLUMNS: Partial<Record<WorksheetField, RosterColumn>> = {
  identifier: 'worksheet',
  name: 'name',
  status: 'worksheet',
  group: 'group',
  due: 'worksheet',
  grade: 'worksheet',
  maximum: 'worksheet',
  scale: 'worksheet',
  canChange: 'worksheet',
  handedIn: 'handedIn',
  gradedAt: 'worksheet',
  comment: 'comment',
};
/** An extension ends the status, as `text: time`. "Overdue by: 2 days" has no year or clock. */
const EXTENSION = /: ([^:]*(?:\d{4}|\d:\d\d).*?)[ -]*$/;
const WAY_OUT = 'Set your language in Moodle to English, and download the worksheet again';

/** Nothing if the sheet is not Moodle's grading worksheet. One that cannot be read whole is refused. */
export function readWorksheet(sheet: Spreadsheet): WorksheetReader | undefined {
  const { headings, rows, refuse } = sheet;
  const language = LANGUAGES.find((one) => isWrittenIn(one, sheet));
  if (!language && !hasWorksheetShape(sheet)) return undefined;
  const fields = language ? fieldsOf(headings, language) : [];
  const isEnglish = language === ENGLISH;
  // Portuguese and Galician share their first words with Spanish.
  if (!language || !(isEnglish || (fields.includes('grade') && fields.includes('gradedAt')))) {
    throw refuse(
      `is a Moodle grading worksheet, but its headings are not those of English, German, Spanish, French or Dutch. ${WAY_OUT}.`,
    );
  }
  const ordinary = readColumns(headings);
  const columns = fields.map((field, at) => (field ? COLUMNS[field] : ordinary[at]));
  const stranger = headings.find(
    (heading, at) => heading && !fields[at] && !identifies(columns[at]) && standsInForAField(fields, at),
  );
  if (stranger) {
    throw refuse(
      `is a Moodle grading worksheet whose column "${stranger}" is not known, and may bear on marks. ${isEnglish ? "Give it Moodle's usual heading" : WAY_OUT}, or delete the column if you added it.`,
    );
  }
  const cell = (cells: string[], field: WorksheetField): string => cells[fields.indexOf(field)] ?? '';
  const value = (cells: string[], field: WorksheetField): string =>
    isDash(cell(cells, field)) ? '' : cell(cells, field);
  const heading = (field: WorksheetField): string => cell(headings, field) || language.headings[field];
  const most = rows.map(({ cells }) => value(cells, 'maximum')).find(Boolean);
  // Moodle writes no thousands separator, so a comma is the decimal mark.
  const maximum = most === undefined ? undefined : Number(most.replace(',', '.'));
  if (Number.isNaN(maximum)) {
    throw refuse(
      `has "${most}" under "${heading('maximum')}", which is no number. Download the worksheet again.`,
    );
  }
  return {
    worksheet: {
      headings: {
        identifier: heading('identifier'),
        name: heading('name'),
        grade: heading('grade'),
        gradedAt: heading('gradedAt'),
        ...(fields.includes('comment') && { comment: heading('comment') }),
      },
      maximum,
      hasScale: fields.includes('scale'),
      isEnglish,
    },
    columns,
    participant(cells) {
      const [identifier, id] = /^\D*(\d+)$/.exec(cell(cells, 'identifier')) ?? [];
      if (!identifier || !id) return undefined;
      const status = cell(cells, 'status');
      const state = {
        identifier,
        grade: value(cells, 'grade'),
        gradedAt: cell(cells, 'gradedAt'),
        due: value(cells, 'due') || undefined,
        extension: EXTENSION.exec(status)?.[1],
        isDraft: language.draft.test(status),
        isLocked: fold(cell(cells, 'canChange')) === fold(language.no),
      };
      return { id, state };
    },
  };
}

/** By its ids, or, as a site may have its own word for a participant, by a heading that only Moodle writes. */
function isWrittenIn(language: Language, { headings, rows }: Spreadsheet): boolean {
  const fields = fieldsOf(headings, language);
  const at = fields.indexOf('identifier');
  const id = new RegExp(`^${fold(language.participant)}\\d+$`);
  return (
    at >= 0 &&
    (fields.includes('canChange') ||
      fields.includes('gradedAt') ||
      rows.some(({ cells }) => id.test(fold(cells[at] ?? ''))))
  );
}

function fieldsOf(headings: string[], language: Language): Fields {
  const folded = headings.map(fold);
  const fields: Fields = headings.map(() => undefined);
  for (const field of FIELDS) {
    const at = language.headings[field]
      .split('|')
      // A profile field may also be called "Status" or "ID". Those come after the id and before the rest.
      .map((spelling) => folded[field === 'identifier' ? 'indexOf' : 'lastIndexOf'](fold(spelling)))
      .find((found) => found >= 0 && !fields[found]);
    if (at !== undefined) fields[at] = field;
  }
  return fields;
}

/** Whether an unknown column is just where Moodle puts a field that bears on marks, and that was not found. */
function standsInForAField(fields: Fields, at: number): boolean {
  const before = fields.slice(0, at).findLast(Boolean);
  // After a list cut down to names, a column is the teacher's own.
  const after = fields.slice(at).find(Boolean) ?? (fields.includes('canChange') ? 'comment' : undefined);
  if (!before || !after) return false;
  const isFound = (field: WorksheetField): boolean =>
    field === 'maximum' || field === 'scale'
      ? fields.includes('maximum') || fields.includes('scale')
      : fields.includes(field);
  return FIELDS.slice(FIELDS.indexOf(before) + 1, FIELDS.indexOf(after)).some(
    (field) => COLUMNS[field] && !isFound(field),
  );
}
