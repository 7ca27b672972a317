import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { replaceOutput } from '../../disk/output-folder.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Results, SubmissionResult } from '../../grading/results/schema.ts';
import { jsonText, resultsJsonPieces } from '../../reports/json.ts';
import { counted, nameList } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { classPagePieces } from '../class-page/class-page.ts';
import { gradebookCsv, gradebookXlsx } from '../gradebooks/excel.ts';
import { earlierResults } from '../run/read-results.ts';
import { copyReplays } from '../saved-replays.ts';
import type { CourseColumn } from '../scoring/course-so-far.ts';
import type { KataLeads } from '../similarity/find-leads.ts';
import { type CodeFile, codeToShow, readSavedCode, saveCode, type Sources } from '../sources.ts';
import { isBegun } from '../standing.ts';
import { earlierFeedback, writeFeedback } from './feedback.ts';
import { classFolder, outputFilesIn } from './out-folder.ts';
import { RUN_FILE, SHARD_ROSTER } from './run-file.ts';

interface ClassOutputOptions {
  /** The catalog's katas, whose starters do not count as similarity. */
  katas: readonly Kata[];
  /** Also look for similar pairs. */
  similar?: boolean;
  /** The course's assignments that have been graded so far. */
  soFar?: readonly CourseColumn[];
  gradedAt?: Date;
  /** The folders that may hold the results' replays, the likeliest first. */
  replayFolders?: readonly string[];
  /** The import files and the like, by name, and what a teacher must know of them. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  cautions?: readonly string[];
}

/** Writes everything that a teacher gets from a run, or changes nothing. Returns lines to show them, safe to print. */
export async function writeClassOutput(
  dir: string,
  results: Results,
  sources: Sources,
  options: ClassOutputOptions,
): Promise<string[]> {
  const { katas, similar, soFar = [], replayFolders = [], gradedAt: now = new Date() } = options;
  const lines: string[] = [];
  const write = async (fresh: string): Promise<void> => {
    const cautions = [...(options.cautions ?? []), ...(await keepCode(fresh, results, sources))];
    const codeOf = (id: string): Promise<CodeFile[]> => readSavedCode([fresh], id);
    // Only a course has feedback pages, but a shard may be merged with one.
    if (results.course ?? results.shard)
      for (const kata of results.submissions.flatMap((one) => one.katas))
        copyReplays(replayFolders, fresh, kata);
    cautions.push(...(await writeFeedback(fresh, results, katas, earlierFeedback(dir).teachers, codeOf)));
    const leads = similar
      ? await (await import('../similarity/find-leads.ts')).findLeads(results, katas, codeOf)
      : undefined;
    const files = Object.entries({
      'results.json': resultsJsonPieces(results),
      'index.html': classPagePieces({ results, cautions, leads, soFar, now, codeOf }),
      'gradebook.csv': gradebookCsv(results),
      'gradebook.xlsx': await gradebookXlsx(results),
      ...options.files,
      'similar.json': leads && jsonText({ version: 1, katas: leads }),
    });
    for (const [name, content] of files) if (content) await writeFile(path.join(fresh, name), content);

    const written = outputFilesIn(fresh).filter(
      (name) => !['index.html', RUN_FILE, SHARD_ROSTER].includes(name),
    );
    lines.push(
      ...cautions.map((caution) => `! ${caution}`),
      ...(leads ? [leadsLine(leads)] : []),
      `Wrote ${written.join(', ')} and feedback/ in ${dir}`,
      `Open ${path.join(dir, 'index.html')} to see the class.`,
    );
  };
  const backup = await replaceOutput(classFolder(dir), write, leavesOutWork(earlierResults(dir), results));
  return [...(backup ? [`A copy of the earlier files is in ${backup}`] : []), ...lines].map(inert);
}

/** As when another class, or a few late uploads, are graded into the folder with no roster. */
function leavesOutWork(earlier: Results | undefined, { submissions }: Results): boolean {
  const ids = new Set(submissions.map(({ id }) => id));
  return earlier?.submissions.some(({ id, katas }) => !ids.has(id) && katas.some(isBegun)) ?? false;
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
  return unread.length > 0
    ? [`The page has no code for ${nameList(unread)} (${reason}). The marks stand.`]
    : [];
}

function leadsLine(leads: readonly KataLeads[]): string {
  const found = leads.reduce((sum, kata) => sum + kata.found, 0);
  return `Found ${counted(found, 'similar pair')}. They are leads, never verdicts: short katas converge by nature.`;
}
