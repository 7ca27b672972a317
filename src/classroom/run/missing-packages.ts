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
  const { names, list } = whoNeeds(submissions, 'missingPackages');
  if (names.length === 0) return undefined;
  const isForReact = submissions.some(({ katas }) => katas.some(({ reason }) => reason === 'needs-react-18'));
  const regraded = isForReact
    ? 'those students are regraded, and so is each project that pins a React before 19. React 18 is needed where such a project failed on React 19, which may be the cause'
    : 'only those students are regraded';
  const words = `Packages are missing, so some work was not graded: ${list}. The names come from the hand-ins, so check that you trust each. Then run the command below, and grade again: ${regraded}.`;
  const command = installCommand(names);
  return { words, command, text: `${words} ${command}` };
}

/** Names each missing package that only an import gives. No command adds those. */
export function unlistedNotices(submissions: readonly SubmissionResult[]): string[] {
  const { names, list } = whoNeeds(submissions, 'unlistedPackages');
  if (names.length === 0) return [];
  return [
    `Some work was not graded, since it imports a package that is neither installed nor listed in its package.json: ${list}. Such a name may be a typing slip, so ask the student. If it is right and you trust the package, install it and grade again.`,
  ];
}

function whoNeeds(
  submissions: readonly SubmissionResult[],
  field: 'missingPackages' | 'unlistedPackages',
): { names: string[]; list: string } {
  const needs = submissions.flatMap((submission) =>
    [...new Set(submission.katas.flatMap((kata) => kata[field] ?? []))].map((name) => ({ name, submission })),
  );
  const byName = groupBy(needs, ({ name }) => name);
  const names = [...byName.keys()].sort();
  const list = names.map(
    (name) => `${name} (${nameList(byName.get(name)!.map(({ submission }) => submission))})`,
  );
  return { names, list: list.join('; ') };
}
