import { mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { jsonText, resultsJsonPieces } from '../../reports/json.ts';
import { counted, nameList } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { writeClassPage } from '../class-page/write-class-page.ts';
import { canvasCsv } from '../gradebooks/canvas.ts';
import { gradebookCautions } from '../gradebooks/cautions.ts';
import { gradebookCsv } from '../gradebooks/excel.ts';
import { moodleCsv, moodleWorksheetCsv } from '../gradebooks/moodle.ts';
import type { KataLeads } from '../similarity/find-leads.ts';
import {
  type CodeFile,
  codeToShow,
  pruneSavedCode,
  readSavedCode,
  saveCode,
  type Sources,
} from '../sources.ts';
import { writeWhole } from '../write-whole.ts';
import { writeFeedback } from './feedback.ts';

export interface ClassOutputOptions {
  /** The catalog's katas, whose starters do not count as similarity. */
  katas: readonly Kata[];
  /** Also look for similar pairs. */
  similar?: boolean;
}

/** Writes everything that a teacher gets from a run. Returns lines to show them, safe to print. */
export async function writeClassOutput(
  dir: string,
  results: Results,
  sources: Sources,
  { katas, similar = false }: ClassOutputOptions,
): Promise<string[]> {
  await mkdir(dir, { recursive: true });
  // The marks go first, so that trouble with a later file cannot lose them.
  await writeWhole(path.join(dir, 'results.json'), resultsJsonPieces(results));
  const cautions = [...gradebookCautions(results), ...(await keepCode(dir, results, sources))];
  await writeFeedback(path.join(dir, 'feedback'), results);

  const codeOf = (id: string): Promise<CodeFile[]> => readSavedCode([dir], id);
  const leads = similar
    ? await (await import('../similarity/find-leads.ts')).findLeads(results, katas, codeOf)
    : undefined;
  await writeClassPage(path.join(dir, 'index.html'), { results, cautions, leads, codeOf });

  const files = Object.entries({
    'gradebook.csv': gradebookCsv(results),
    'canvas.csv': canvasCsv(results),
    'moodle.csv': moodleCsv(results),
    'moodle-worksheet.csv': moodleWorksheetCsv(results),
    'similar.json': leads && jsonText({ version: 1, katas: leads }),
  });
  for (const [name, text] of files) {
    if (text === undefined) await rm(path.join(dir, name), { force: true });
    else await writeWhole(path.join(dir, name), [text]);
  }
  const written = ['results.json', ...files.flatMap(([name, text]) => (text === undefined ? [] : name))];
  return [
    ...cautions,
    ...(leads ? [leadsLine(leads)] : []),
    `Wrote ${written.join(', ')} and feedback/ in ${dir}`,
    `Open ${path.join(dir, 'index.html')} to see the class.`,
  ].map(inert);
}

/** Code that cannot be read again costs its place on the page, never a mark. */
async function keepCode(dir: string, { submissions }: Results, sources: Sources): Promise<string[]> {
  const unread: SubmissionResult[] = [];
  let reason = '';
  for (const submission of submissions) {
    let code: CodeFile[] = [];
    try {
      if (!submission.absent) code = codeToShow(submission, await sources(submission.id));
    } catch (error) {
      unread.push(submission);
      reason ||= (error as Error).message.split('\n')[0]!;
    }
    await saveCode(dir, submission.id, code);
  }
  await pruneSavedCode(
    dir,
    submissions.map(({ id }) => id),
  );
  return unread.length > 0
    ? [`The page has no code for ${nameList(unread)} (${reason}). The marks stand.`]
    : [];
}

function leadsLine(leads: readonly KataLeads[]): string {
  const found = leads.reduce((sum, kata) => sum + kata.found, 0);
  return `Found ${counted(found, 'similar pair')}. They are leads, never verdicts: short katas converge by nature.`;
}
