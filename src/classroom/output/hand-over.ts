import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Results } from '../../grading/results/schema.ts';
import { type ReportRequest, writeReports } from '../../reports/formats.ts';
import { reportToGitHub } from '../../reports/github.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import type { Sources } from '../sources.ts';
import { classLines } from './class-lines.ts';
import { writeClassOutput } from './class-output.ts';

/** The flags that `cohort` and `merge` share. */
export interface OutputFlags {
  out: string;
  similar?: boolean;
  report?: string[];
}

/** The end of a run or a merge: writes the files, tells the teacher, and sets the exit code. */
export async function handOver(
  results: Results,
  sources: Sources,
  katas: readonly Kata[],
  requests: readonly ReportRequest[],
  { out, similar }: OutputFlags,
): Promise<void> {
  const written = await writeClassOutput(out, results, sources, { katas, similar });
  await writeReports(requests, results);
  await reportToGitHub(results);
  console.log(['', ...classLines(results, terminalStyle(process.stdout)), '', ...written].join('\n'));
  const isFaulty = results.submissions.some(({ katas }) => katas.some(({ status }) => status === 'error'));
  process.exitCode = isFaulty ? 2 : 0;
}
