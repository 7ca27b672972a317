import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { zipSync } from 'fflate';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { markdownText } from '../../reports/markdown-text.ts';
import { submissionPieces } from '../../reports/markdown.ts';
import { studentName } from '../../reports/wording.ts';
import { feedbackPage } from '../class-page/feedback-page.ts';
import { markWords } from '../course/mark-words.ts';
import { fold } from '../fold.ts';
import type { CodeFile } from '../sources.ts';
import { fileNames } from './file-names.ts';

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

/** Writes each student's feedback from that student's results alone. With a course, also as pages, and zipped for the LMS. */
export async function writeFeedback(
  dir: string,
  { submissions, course }: Results,
  taken: readonly string[],
  codeOf: (id: string) => Promise<CodeFile[]>,
): Promise<void> {
  await mkdir(path.join(dir, FOLDER));
  const names = fileNames(
    submissions.map(({ id }) => id),
    taken,
  );
  const zips = new Map<string, Record<string, Uint8Array>>();
  for (const [index, submission] of submissions.entries()) {
    const stem = path.join(dir, FOLDER, names[index]!);
    const [heading, ...rest] = submissionPieces(submission);
    await writeFile(
      `${stem}.md`,
      [`${STAMPS.md}\n\n`, heading, ...markPieces(submission, course), ...rest].join(''),
    );
    if (!course) continue;
    const page = String(feedbackPage(submission, course, await codeOf(submission.id)));
    await writeFile(`${stem}.html`, `${STAMPS.html}\n${page}`);
    for (const [zip, name] of lmsNames(submission)) {
      zips.set(zip, Object.assign(zips.get(zip) ?? {}, { [name]: Buffer.from(page) }));
    }
  }
  for (const [name, files] of zips) await writeFile(path.join(dir, name), zipSync(files));
}

function markPieces({ marks = [] }: SubmissionResult, course: Results['course']): string[] {
  return marks.flatMap((mark) => [
    `**${markdownText(markWords(mark, course))}**\n\n`,
    ...mark.steps.map((step) => `- ${markdownText(step)}\n`),
    mark.comment ? `\nFrom your teacher: ${markdownText(mark.comment)}\n\n` : '\n',
  ]);
}

/** Both split a name at its underscores. Canvas wants the user's id, then that of a file that they uploaded. */
function lmsNames(submission: SubmissionResult): [zip: string, name: string][] {
  const {
    student: { canvasId = '', moodleParticipantId = '' } = {},
    canvasAttachment,
    unmatched,
  } = submission;
  const letters = fold(studentName(submission)).replace(/\d/g, '').slice(0, 50) || 'student';
  const names: [string, string][] = [];
  if (canvasAttachment && /^\d+$/.test(canvasId))
    names.push(['feedback-canvas.zip', `${letters}_${canvasId}_${canvasAttachment}_feedback.html`]);
  if (/^\d+$/.test(moodleParticipantId)) {
    const name = fileNames([studentName(submission)])[0]!.replace(/[-_]/g, ' ');
    names.push(['feedback-moodle.zip', `${name}_${moodleParticipantId}_assignsubmission_file_feedback.html`]);
  }
  return unmatched ? [] : names;
}
