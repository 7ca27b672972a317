import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import type { Zone } from '../course/time.ts';
import type { Roster } from '../roster/read-roster.ts';
import { rowOf } from '../roster/row-names.ts';
import { matched } from '../standing.ts';
import { canvasFiles } from './canvas.ts';
import type { ImportColumn } from './import-columns.ts';
import { feedbackComment, moodleWorksheetCsv, type WorksheetRow } from './moodle-worksheet.ts';
import { BY_SUBMISSION_ID, moodleFiles, moodleIdentity, shareOf, totalPoints } from './moodle.ts';

interface ImportSource {
  columns: ImportColumn[];
  /** The one that Moodle's worksheet holds. With no course it may be the sum of the others, and in no other file. */
  worksheetColumn?: ImportColumn;
  roster?: Roster;
  zone?: Zone;
  /** The comments that earlier worksheets gave each student, by the submission's id. */
  sentComments?: ReadonlyMap<string, string[] | undefined>;
}

export interface ImportFiles {
  /** By name. */
  files: Record<string, string>;
  /** What a teacher must know before importing them. */
  cautions: string[];
}

/** The most that a Moodle site allows, unless it is set otherwise. */
const USUAL_MAXIMUM = 100;

/** The files for Canvas and Moodle. None has a blank mark, or a row that would replace a person's. */
export function importFiles(
  { submissions, course, moodleMaximum }: Results,
  source: ImportSource,
): ImportFiles {
  const { columns, worksheetColumn, roster } = source;
  const { worksheet } = roster ?? {};
  const participants = matched(submissions).filter(({ student }) => student?.moodleParticipantId);
  const isSeveral = course !== undefined && columns.length > 1;
  const most = moodleMaximum ?? Math.min(totalPoints(columns), course ? Infinity : USUAL_MAXIMUM);
  const rows = participants.map((submission): WorksheetRow => {
    const row = worksheet && rowOf(roster!.rows, submission.student);
    const { comment } = submission.marks?.[0] ?? {};
    return {
      submission,
      moodle: row?.moodle,
      grade: isSeveral ? undefined : shareOf(submission, worksheetColumn ? [worksheetColumn] : columns, most),
      comment: feedbackComment(row?.comment, comment, source.sentComments?.get(submission.id)),
    };
  });
  const isLeft = ({ moodle, grade }: WorksheetRow): boolean =>
    Boolean(moodle?.isLocked || (moodle?.grade && grade === undefined));
  const left = new Set(rows.filter(isLeft).map(({ submission }) => submission));
  const hasWorksheet = rows.length > 0 && !isSeveral && !worksheet?.hasScale;
  const canvas = canvasFiles(submissions, columns);
  const moodle = moodleFiles(
    submissions.filter((one) => !left.has(one)),
    columns,
  );

  const identity = moodleIdentity(submissions);
  const about = (who: readonly SubmissionResult[], words: (names: string) => string): string | false =>
    who.length > 0 && words(nameList(who));
  const whose = (test: (row: WorksheetRow) => unknown): SubmissionResult[] =>
    rows.filter(test).map(({ submission }) => submission);
  const further = [canvas, moodle].flatMap((files) => Object.keys(files).slice(1));
  const cautions = [
    further.length > 0 &&
      `A blank cell would clear a mark, so students who lack one of the marks are in ${further.join(', ')}. Import those for your LMS too.`,
    about(
      matched(submissions).filter((one) => !identity.of(one)),
      (names) => `moodle.csv leaves out those with no ${identity.title.toLowerCase()}: ${names}.`,
    ),
    hasWorksheet &&
      identity === BY_SUBMISSION_ID &&
      'Moodle cannot match moodle.csv without a roster. Upload moodle-worksheet.csv to the assignment instead.',
    rows.length > 0 &&
      isSeveral &&
      "Moodle's worksheet is for one assignment. To get it, name one with --assignment.",
    worksheet?.hasScale &&
      'This Moodle assignment is graded on a scale, which takes no numbers, so there is no moodle-worksheet.csv. Set its grade type to Point and download the worksheet again.',
    hasWorksheet &&
      !moodleMaximum &&
      `moodle-worksheet.csv is out of ${most}, and takes each folder's number for a student's. If the assignment has another maximum or is handed in by teams, give its grading worksheet as the roster.`,
    about(
      whose(({ moodle: own }) => own?.isLocked),
      (names) =>
        `Moodle will not let the grade change for ${names}. Unlock it in the gradebook, and download the worksheet again.`,
    ),
    about(
      whose(({ submission: { id } }) => columns.some(({ grades }) => grades.get(id) === 'EX')),
      (names) => `Moodle's imports cannot excuse, so they give no mark to ${names}.`,
    ),
    about(
      whose(({ grade, moodle: own }) => hasWorksheet && grade === 0 && !own?.grade),
      (names) =>
        `Some releases of Moodle skip a 0 in the worksheet. After the upload, look at the mark of ${names}.`,
    ),
  ];
  return {
    files: {
      ...canvas,
      ...moodle,
      ...(hasWorksheet && { 'moodle-worksheet.csv': moodleWorksheetCsv(rows, worksheet, source.zone) }),
    },
    cautions: cautions.filter((caution) => typeof caution === 'string'),
  };
}
