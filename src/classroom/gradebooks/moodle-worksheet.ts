import type { SubmissionResult } from '../../grading/results/schema.ts';
import { html } from '../../reports/html/html.ts';
import { studentName } from '../../reports/wording.ts';
import { readDeadline, timeWords, type Zone } from '../course/time.ts';
import { ENGLISH } from '../roster/worksheet-words.ts';
import { cellGrade } from '../scoring/held.ts';
import type { Worksheet } from '../roster/read-worksheet.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { type Cell, csv } from './csv.ts';

/** One student's row, before it is worded. */
export interface WorksheetRow {
  submission: SubmissionResult;
  /** Their row of Moodle's own worksheet, if that was the roster. */
  moodle?: RosterRow['moodle'];
  grade?: number;
  /** As HTML. */
  comment?: string;
}

/** One assignment's offline grading worksheet, under the headings of the one that Moodle gave. */
export function moodleWorksheetCsv(
  rows: readonly WorksheetRow[],
  given: Worksheet | undefined,
  zone: Zone | undefined,
): string {
  const { identifier, name, grade, gradedAt } = given?.headings ?? ENGLISH.headings;
  const hasComments = rows.some(({ submission }) => submission.marks?.[0]?.comment);
  const commentHeading =
    given?.headings.comment ?? (given?.isEnglish === false ? undefined : ENGLISH.headings.comment);
  const comments = (cell: Cell): Cell[] => (hasComments && commentHeading ? [cell] : []);
  return csv([
    [identifier, name, grade, gradedAt, ...comments(commentHeading)],
    ...rows.map(({ submission, moodle, grade: ours, comment }) => [
      moodle?.identifier ?? `Participant ${submission.student?.moodleParticipantId}`,
      studentName(submission),
      ours ?? cellGrade(moodle?.grade),
      lastModified(moodle?.gradedAt ?? '', given, zone),
      ...comments(comment),
    ]),
  ]);
}

/** Moodle takes the cell as HTML, and a blank as an order to erase. So ours goes after a person's, in place of our earlier ones. */
export function feedbackComment(held = '', ours = '', sentBefore: readonly string[] = []): string {
  const paragraphs = (text: string): string =>
    text
      .split('\n')
      .filter(Boolean)
      .map((line) => html`<p>${line}</p>`)
      .join('');
  return (
    [...sentBefore, ours]
      .toSorted((a, b) => b.length - a.length)
      .reduce((rest, text) => rest.replace(paragraphs(text), ''), held) + paragraphs(ours)
  );
}

/** Moodle skips a row whose grade has changed since this time, which it reads only in English. A blank is older than any. */
function lastModified(cell: string, given: Worksheet | undefined, zone: Zone | undefined): string {
  const when = readDeadline(cell, { zone });
  if (!when) return '';
  return given?.isEnglish ? cell : timeWords(when, zone);
}
