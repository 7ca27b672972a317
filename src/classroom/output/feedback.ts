import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { zipSync } from 'fflate';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import { feedbackPage } from '../class-page/feedback-page.ts';
import { groupBy } from '../group-by.ts';
import type { CodeFile } from '../sources.ts';
import { isBegun } from '../standing.ts';
import { feedbackMarkdown } from './feedback-markdown.ts';
import { fileNames } from './file-names.ts';
import { lmsFeedbackNames } from './lms-feedback-names.ts';

const FOLDER = 'feedback';
/** Tells our files from a teacher's own in the same folder. Neither form renders as anything. */
const NOTE = 'Written by react-katas. The next run replaces this file unless you delete this line.';
const STAMPS = { md: `[//]: # (${NOTE})`, html: `<!-- ${NOTE} -->` };

/** The feedback in an output folder: the paths of our files, and the stems of the teacher's own. */
export async function earlierFeedback(dir: string): Promise<{ ours: string[]; teachers: string[] }> {
  const folder = path.join(dir, FOLDER);
  const found = { ours: [] as string[], teachers: [] as string[] };
  for (const entry of existsSync(folder) ? await readdir(folder, { withFileTypes: true }) : []) {
    if (!/\.(md|html)$/i.test(entry.name)) continue;
    const text = entry.isFile() ? await readFile(path.join(folder, entry.name), 'utf8') : '';
    if (Object.values(STAMPS).some((stamp) => text.startsWith(stamp)))
      found.ours.push(path.join(FOLDER, entry.name));
    else found.teachers.push(path.parse(entry.name).name);
  }
  return found;
}

/**
 * Writes each student's feedback from that student's results alone. With a course, also as pages, and zipped for the
 * LMS. Returns what a teacher must know.
 */
export async function writeFeedback(
  dir: string,
  { submissions, course, extraKatas = [] }: Results,
  taken: readonly string[],
  codeOf: (id: string) => Promise<CodeFile[]>,
): Promise<string[]> {
  await mkdir(path.join(dir, FOLDER));
  const names = fileNames(
    submissions.map(({ id }) => id),
    taken,
  );
  const teams = groupBy(submissions, ({ team }) => team?.handIn);
  const zips = new Map<string, Record<string, Uint8Array>>();
  const unsent = new Set<SubmissionResult>();
  for (const [index, submission] of submissions.entries()) {
    const stem = path.join(dir, FOLDER, names[index]!);
    const katas = submission.katas.filter((kata) => !extraKatas.includes(kata.id) || isBegun(kata));
    await writeFile(`${stem}.md`, `${STAMPS.md}\n\n${feedbackMarkdown({ ...submission, katas }, course)}`);
    if (!course) continue;
    const code = await codeOf(submission.id);
    const page = String(feedbackPage(submission, course, code));
    await writeFile(`${stem}.html`, `${STAMPS.html}\n${page}`);
    for (const { zip, name, isForTeam } of lmsFeedbackNames(submission)) {
      const members = teams.get(submission.team?.handIn)!;
      const copy = isForTeam ? teamCopy(members) : submission;
      if (!copy.marks) members.filter(hasComments).forEach((member) => unsent.add(member));
      const bytes = Buffer.from(isForTeam ? String(feedbackPage(copy, course, code)) : page);
      zips.set(zip, Object.assign(zips.get(zip) ?? {}, { [name]: bytes }));
    }
  }
  for (const [name, files] of zips) await writeFile(path.join(dir, name), zipSync(files));
  return unsent.size === 0
    ? []
    : [
        `The LMS gives a group's feedback to all its members, so the zip leaves out what you wrote for ${nameList([...unsent])} alone. Send them their own page from feedback/.`,
      ];
}

/** What a whole group may read: its work's results, and the marks only if every member has the same. */
function teamCopy(members: readonly [SubmissionResult, ...SubmissionResult[]]): SubmissionResult {
  const [{ student, katas, marks, team }] = members;
  const shown = (one: SubmissionResult): string =>
    JSON.stringify(one.marks?.map(({ moodleComment: _held, lmsCell: _cell, ...mark }) => mark));
  // Of a group with one known member, nothing is known to be common.
  const isCommon = members.length > 1 && new Set(members.map(shown)).size === 1;
  return { id: student?.group ?? 'Your group', team, katas, ...(isCommon && { marks }) };
}

function hasComments({ marks = [] }: SubmissionResult): boolean {
  return marks.some(({ comment, lineComments }) => comment ?? lineComments);
}
