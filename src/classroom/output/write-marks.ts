import type { Kata } from '../../grading/catalog/catalog.ts';
import { readFault } from '../../grading/intake/tree.ts';
import type { Results } from '../../grading/results/schema.ts';
import { isNotGraded } from '../../reports/status.ts';
import { inert } from '../../text/inert.ts';
import type { Plan } from '../course/plan.ts';
import { asMarked, markClass, type MarkingRun } from '../scoring/mark-class.ts';
import type { Sources } from '../sources.ts';
import { writeClassOutput } from './class-output.ts';
import { withEarlierCode } from './earlier-code.ts';
import { runFiles } from './run-file.ts';

export interface Writing extends MarkingRun {
  plan: Plan;
  katas: readonly Kata[];
  /** The code that was graded. Without it, it is in the output folder already. */
  sources?: Sources;
  /** The folders in which the grading left its replays. Without any, they are in the output folder too. */
  replayFolders?: readonly string[];
  similar?: boolean;
}

/** Whether nothing at all could be graded. One shard may well hold nothing but the absent. */
export function isEmptyRun({ shard, submissions }: Results): boolean {
  return (
    !shard &&
    submissions.every(({ katas }) => katas.every((kata) => kata.status === 'missing' || isNotGraded(kata)))
  );
}

/** Marks a graded class, writes its output folder and saves the record. Returns lines for the teacher, safe to print. */
export async function writeMarks(
  graded: Results,
  writing: Writing,
): Promise<{ results: Results; lines: string[] }> {
  const { out, plan, katas, sources, similar, gradedAt, areKatasInferred } = writing;
  const marked =
    graded.course && !plan.course ? asMarked(graded, plan) : await markClass(graded, plan, writing);
  const { results, imports, soFar, book, earlierFolders } = marked;
  const run = {
    gradedAt: gradedAt.toISOString(),
    course: plan.course?.file,
    roster: plan.roster?.file,
    areKatasInferred,
    similar,
    notices: graded.notices ?? [],
  };
  const code = withEarlierCode(results.submissions, [out, ...earlierFolders], sources);
  const lines = await writeClassOutput(out, results, code, {
    katas,
    similar,
    soFar,
    gradedAt,
    replayFolders: [...(writing.replayFolders ?? []), out, ...earlierFolders],
    cautions: imports.cautions,
    files: { ...imports.files, ...runFiles(out, run, results.shard && plan.roster?.file) },
  });
  if (!book || (isEmptyRun(graded) && !writing.isReplay)) return { results, lines };
  try {
    if (book.record.save()) return { results, lines };
  } catch (error) {
    const why = `! ${book.record.file} could not be written (${readFault(error)}), so later runs will not know of these marks.`;
    return { results, lines: [inert(why), ...lines] };
  }
  // Another run of the course has just saved it, so these marks are worked out again on top of that.
  return writeMarks(graded, writing);
}
