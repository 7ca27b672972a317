import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { zipSync } from 'fflate';
import { isAsWritten } from '../../disk/ledger.ts';
import { folderLedger } from '../../disk/output-folder.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { KataResult, Results, SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import { feedbackPage } from '../class-page/feedback-page.ts';
import { groupBy } from '../group-by.ts';
import { withSavedReplays } from '../saved-replays.ts';
import type { CodeFile } from '../sources.ts';
import { isBegun } from '../standing.ts';
import { beforeDeadline } from './before-deadline.ts';
import { feedbackMarkdown } from './feedback-markdown.ts';
import { fileNames } from './file-names.ts';
import { lmsFeedbackNames } from './lms-feedback-names.ts';

const FOLDER = 'feedback';
/** Tells our files from a teacher's own in a folder that has no ledger. Neither form renders as anything. */
const STAMPS = { md: '[//]: # (Written by react-katas.)', html: '<!-- Written by react-katas. -->' };
const STAMPED = /^(\[\/\/\]: # \(|<!-- )Written by react-katas\./;

/** The paths of the feedback in an output folder: ours, and what a teacher has written or edited. */
export function earlierFeedback(dir: string): { ours: string[]; teachers: string[] } {
  const folder = path.join(dir, FOLDER);
  const ledger = folderLedger(dir);
  const found = { ours: [] as string[], teachers: [] as string[] };
  for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    if (!/\.(md|html)$/i.test(entry.name)) continue;
    const name = `${FOLDER}/${entry.name}`;
    const isOurs = ledger
      ? isAsWritten(dir, name, ledger)
      : entry.isFile() && STAMPED.test(readFileSync(path.join(dir, name), 'utf8'));
    found[isOurs ? 'ours' : 'teachers'].push(name);
  }
  return found;
}

/**
 * Writes each student's feedback from that student's results alone. With a course, also as pages, and zipped for the
 * LMS. Returns what a teacher must know.
 */
export async function writeFeedback(
  dir: string,
  results: Results,
  catalog: readonly Kata[],
  teachers: readonly string[],
  codeOf: (id: string) => Promise<CodeFile[]>,
): Promise<string[]> {
  const { course, extraKatas = [] } = results;
  const { submissions, caution } = beforeDeadline(results, catalog, Date.now());
  await mkdir(path.join(dir, FOLDER));
  const ids = submissions.map(({ id }) => id);
  const names = fileNames(
    ids,
    teachers.map((name) => path.parse(name).name),
  );
  const usualNames = fileNames(ids);
  const beside = submissions.filter((_, index) => names[index] !== usualNames[index]);
  const teams = groupBy(submissions, ({ team }) => team?.handIn);
  const katasWithReplays = (shown: SubmissionResult): KataResult[] => {
    const { katas } = results.submissions[submissions.indexOf(shown)]!;
    return shown.katas.map((kata, place) => withSavedReplays(dir, katas[place]!, kata));
  };
  const zips = new Map<string, Record<string, Uint8Array>>();
  const unsent = new Set<SubmissionResult>();
  for (const [index, submission] of submissions.entries()) {
    const stem = path.join(dir, FOLDER, names[index]!);
    const katas = submission.katas.filter((kata) => !extraKatas.includes(kata.id) || isBegun(kata));
    await writeFile(`${stem}.md`, `${STAMPS.md}\n\n${feedbackMarkdown({ ...submission, katas }, course)}`);
    if (!course) continue;
    const code = await codeOf(submission.id);
    const page = String(feedbackPage({ ...submission, katas: katasWithReplays(submission) }, course, code));
    await writeFile(`${stem}.html`, `${STAMPS.html}\n${page}`);
    for (const { zip, name, isForTeam } of lmsFeedbackNames(submission)) {
      const members = teams.get(submission.team?.handIn)!;
      const copy = isForTeam ? teamCopy(members, katasWithReplays(members[0])) : submission;
      if (!copy.marks) members.filter(hasComments).forEach((member) => unsent.add(member));
      const bytes = Buffer.from(isForTeam ? String(feedbackPage(copy, course, code)) : page);
      zips.set(zip, Object.assign(zips.get(zip) ?? {}, { [name]: bytes }));
    }
  }
  for (const [name, files] of zips) await writeFile(path.join(dir, name), zipSync(files));
  return [
    caution,
    unsent.size > 0 &&
      `The LMS gives a group's feedback to all its members, so the zip leaves out what you wrote for ${nameList([...unsent])} alone. Send them their own page from feedback/.`,
    beside.length > 0 &&
      `feedback/ has files of your own, or with your edits, for ${nameList(beside)}. They are kept, and this run's feedback is beside them under a longer name.`,
  ].filter((text) => text !== false);
}

/** What a whole group may read: its work's results, and the marks only if every member has the same. */
function teamCopy(
  members: readonly [SubmissionResult, ...SubmissionResult[]],
  katas: KataResult[],
): SubmissionResult {
  const [{ student, marks, team }] = members;
  const shown = (one: SubmissionResult): string =>
    JSON.stringify(one.marks?.map(({ moodleComment: _held, lmsCell: _cell, ...mark }) => mark));
  // Of a group with one known member, nothing is known to be common.
  const isCommon = members.length > 1 && new Set(members.map(shown)).size === 1;
  return { id: student?.group ?? 'Your group', team, katas, ...(isCommon && { marks }) };
}

function hasComments({ marks = [] }: SubmissionResult): boolean {
  return marks.some(({ comment, lineComments }) => comment ?? lineComments);
}
