import { installCommand } from '../../grading/bundle/packages/install-command.ts';
import type { SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import { groupBy } from '../group-by.ts';

export interface PackageNotice {
  words: string;
  /** A terminal must not break it across lines. */
  command: string;
  /** Both, as the results hold them. */
  text: string;
}

/** Names each package that the class needs, who needs it, and the command that adds them all. */
export function packageNotice(submissions: readonly SubmissionResult[]): PackageNotice | undefined {
  const needs = submissions.flatMap((submission) =>
    [...new Set(submission.katas.flatMap(({ missingPackages = [] }) => missingPackages))].map((name) => ({
      name,
      submission,
    })),
  );
  if (needs.length === 0) return undefined;
  const byName = groupBy(needs, ({ name }) => name);
  const names = [...byName.keys()].sort();
  const list = names.map(
    (name) => `${name} (${nameList(byName.get(name)!.map(({ submission }) => submission))})`,
  );
  const words = `Packages are missing, so some work was not graded: ${list.join('; ')}. The names come from the hand-ins, so check that you trust each. Then run the command below, and grade again: only those students are regraded.`;
  const command = installCommand(names);
  return { words, command, text: `${words} ${command}` };
}
