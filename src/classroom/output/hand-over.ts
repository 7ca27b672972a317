import type { Results } from '../../grading/results/schema.ts';
import { type ReportRequest, writeReports } from '../../reports/formats.ts';
import { reportToGitHub } from '../../reports/github.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import type { CourseFlags } from '../course/plan.ts';
import { packageNotice } from '../run/missing-packages.ts';
import { classLines } from './class-lines.ts';
import { isEmptyRun, writeMarks, type Writing } from './write-marks.ts';

/** The flags that `cohort` and `merge` share. */
export interface OutputFlags extends CourseFlags {
  out: string;
  similar?: boolean;
  overrule?: string[];
  report?: string[];
}

/** The end of a run or a merge: writes the files, tells the teacher, and sets the exit code. */
export async function handOver(
  graded: Results,
  writing: Writing,
  requests: readonly ReportRequest[],
): Promise<void> {
  const { results, lines } = await writeMarks(graded, writing);
  await writeReports(requests, results);
  await reportToGitHub(results);
  if (
    !results.shard &&
    results.submissions.some(({ marks }) => marks?.some(({ blank }) => blank === 'rubric-open'))
  )
    lines.push(inert(`To give the rubric's points: ${kataCommand(`mark "${writing.out}"`)}`));
  console.log(
    [
      '',
      ...classLines(results, terminalStyle(process.stdout), packageNotice(graded.submissions)),
      '',
      ...lines,
    ].join('\n'),
  );
  const all = graded.submissions.flatMap(({ katas }) => katas);
  const isEmpty = isEmptyRun(graded);
  if (isEmpty) {
    console.error(
      'Nothing at all could be graded, so do not import these files. Mend the causes above, then run again.',
    );
    if (all.some(({ reason }) => reason === 'empty-hand-in')) {
      console.error(
        `A git clone that is committed inside another repository is an empty folder in its checkouts. See: ${kataCommand('collect --help')}`,
      );
    }
  }
  process.exitCode = isEmpty || all.some(({ status }) => status === 'error') ? 2 : 0;
}
