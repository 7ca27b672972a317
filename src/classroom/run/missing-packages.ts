import { installCommand } from '../../grading/bundle/packages/install-command.ts';
import type { SubmissionResult } from '../../grading/results/schema.ts';
import { nameList } from '../../reports/wording.ts';
import { groupBy } from '../group-by.ts';

const START = 'Packages are missing';

/** `notices`, led by one that names each package that the class needs, who needs it, and the command that adds them all. */
export function withPackageNotice(
  notices: readonly string[],
  submissions: readonly SubmissionResult[],
): string[] {
  // A shard's own notice knows only its own students.
  const others = notices.filter((notice) => !notice.startsWith(START));
  const needs = submissions.flatMap((submission) =>
    [...new Set(submission.katas.flatMap(({ missingPackages = [] }) => missingPackages))].map((name) => ({
      name,
      submission,
    })),
  );
  if (needs.length === 0) return others;
  const byName = groupBy(needs, ({ name }) => name);
  const names = [...byName.keys()].sort();
  const list = names.map(
    (name) => `${name} (${nameList(byName.get(name)!.map(({ submission }) => submission))})`,
  );
  const notice = `${START}, so some work was not graded: ${list.join('; ')}. The names come from the hand-ins, so check that you trust each. Then run the command below, and grade again: only those students are regraded. ${installCommand(names)}`;
  return [notice, ...others];
}

/** A notice's words, and the command that ends it, which a terminal must not break across lines. */
export function splitCommand(notice: string): [words: string, command?: string] {
  const at = notice.startsWith(START) ? notice.lastIndexOf(' npm install ') : -1;
  return at < 0 ? [notice] : [notice.slice(0, at), notice.slice(at + 1)];
}
