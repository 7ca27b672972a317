import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Results } from '../../grading/results/schema.ts';
import { type ReportRequest, writeReports } from '../../reports/formats.ts';
import { reportToGitHub } from '../../reports/github.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { isUnmarked } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { courseCautions } from '../course/course-cautions.ts';
import { courseSoFar, saveHistory } from '../course/history.ts';
import type { CourseFlags, Plan } from '../course/plan.ts';
import type { Sources } from '../sources.ts';
import { classLines } from './class-lines.ts';
import { writeClassOutput } from './class-output.ts';

/** The flags that `cohort` and `merge` share. */
export interface OutputFlags extends CourseFlags {
  out: string;
  similar?: boolean;
  report?: string[];
}

/** The end of a run or a merge: writes the files, tells the teacher, and sets the exit code. */
export async function handOver(
  marked: Results,
  run: { sources: Sources; katas: readonly Kata[]; plan: Plan; requests: readonly ReportRequest[] },
  { out, similar }: OutputFlags,
): Promise<void> {
  const { sources, katas, plan, requests } = run;
  // A shard's would know only its own students, so they are left to the merge.
  const cautions = marked.shard ? [] : courseCautions(marked, plan);
  const results = { ...marked, notices: [...cautions, ...(marked.notices ?? [])] };
  const written = await writeClassOutput(out, results, sources, {
    katas,
    similar,
    soFar: courseSoFar(results, plan),
  });
  const all = results.submissions.flatMap((submission) => submission.katas);
  // One shard may hold nothing but the absent.
  const isEmpty = !results.shard && all.every((kata) => kata.status === 'missing' || isUnmarked(kata));
  if (plan.course && !results.shard && !isEmpty)
    written.unshift(...(await saveHistory(results, plan.course)).map(inert));
  await writeReports(requests, results);
  await reportToGitHub(results);
  console.log(['', ...classLines(results, terminalStyle(process.stdout)), '', ...written].join('\n'));
  if (isEmpty) {
    console.error(
      'Nothing at all could be graded, so do not import these files. Mend the causes above, then run again.',
    );
    if (all.some(({ message }) => message?.startsWith('The hand-in is empty'))) {
      console.error(
        `A git clone that is committed inside another repository is an empty folder in its checkouts. See: ${kataCommand('collect --help')}`,
      );
    }
  }
  process.exitCode = isEmpty || all.some(({ status }) => status === 'error') ? 2 : 0;
}
