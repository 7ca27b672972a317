import type { CheckSpec, Manifest } from '../../grading/catalog/manifest.ts';
import type { PlantedBug } from '../../grading/hunt/bugs.ts';
import { counted, oneLine } from '../../reports/wording.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { checkIdOf } from './lab-manifest.ts';
import type { LabFolder } from './read-assignment.ts';
import type { LeftOut, Trial, TriedTest } from './try-lab.ts';

export interface Imported extends Trial {
  manifest: Manifest;
  notes: string[];
  /** What it runs on, such as `React 17.0.2`. */
  versions: string[];
  /** Those of a bug hunt. */
  bugs?: PlantedBug[];
}

const listed = (heading: string, tests: TriedTest[]): string[] =>
  tests.length > 0
    ? [heading, ...tests.map(({ file, name }) => `  ! ${file}${name && `: ${oneLine(name)}`}`), '']
    : [];

export function skippedText(skipped: TriedTest[]): string[] {
  return listed(
    'These tests are skipped, so they are not checks. To turn them on, import with --run-skipped:',
    skipped,
  );
}

export function leftOutText(leftOut: LeftOut[]): string[] {
  if (leftOut.length === 0) return [];
  const lines = leftOut.flatMap(({ file, names, why }) => [
    ...(names.length > 0 ? names.map((name) => `  ✗ ${file}: ${oneLine(name)}`) : [`  ✗ ${file}`]),
    `      ${why}`,
  ]);
  return ['The solution fails these tests, so they are not checks:', ...lines, ''];
}

const MOST_NAMED = 8;

/** What was not taken from one of the two folders. */
export function omittedText(side: 'assignment' | 'solution', { leftOut }: LabFolder): string[] {
  const reasons = {
    elsewhere:
      side === 'assignment'
        ? 'it holds the solution, the bugs or an earlier import'
        : 'it holds the assignment or an earlier import',
    'local-env': 'local settings may hold keys',
    ignored: 'git ignores it',
    link: 'it is a link',
  };
  return Object.entries(reasons).flatMap(([reason, why]) => {
    const names = [...leftOut].filter(([, one]) => one === reason).map(([name]) => name);
    const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
    return names.length > 0
      ? `Left out of the ${side}, since ${why}: ${names.slice(0, MOST_NAMED).join(', ')}${more}`
      : [];
  });
}

/** What this import holds back that the teacher did not mark. */
export function heldText(before: Manifest | undefined, { id, checks, lab }: Manifest): string[] {
  const isNew = (check: CheckSpec): boolean => !before?.checks.some((old) => old.id === check.id && old.edge);
  const others = lab!.held?.map(({ name }) => `"${name}"`) ?? [];
  return [
    ...checks
      .filter((check) => check.edge && isNew(check))
      .map(
        ({ title }) =>
          `"${title}" is held back, since it may come from a test that was. To hand it out, set its "edge" to false in graders/${id}/kata.json.`,
      ),
    ...(others.length > 0
      ? [
          `These are no checks now, and stay held back while "held" in graders/${id}/kata.json lists them: ${others.join(', ')}.`,
        ]
      : []),
  ];
}

/** What an interviewer must know of an imported bug hunt. */
export function huntText({ manifest, leftOut, skipped, notes, versions, bugs = [] }: Imported): string {
  const { id, checks, draws } = manifest;
  const titleOf = (one: string): string => checks.find((check) => check.id === one)!.title;
  return [
    ...leftOutText(leftOut),
    ...skippedText(skipped),
    ...bugs.flatMap((bug) => [
      `  ✓ ${oneLine(bug.title)}`,
      ...bug.checks.map((one) => `      fails: ${titleOf(one)}`),
    ]),
    '',
    ...notes.map((note) => `Note: ${note}`),
    `Imported "${id}": ${counted(bugs.length, 'bug')} and ${counted(checks.length, 'test')}, on ${versions.join(', ')}.`,
    `Each pack draws ${draws}, and holds back the tests that they fail. Candidates get the app's other tests.`,
    `  Prove it:     ${kataCommand(`verify ${id}`)}`,
    `  Make a pack:  ${kataCommand(`interview create ../pack --katas ${id}`)}`,
  ].join('\n');
}

/** What a teacher must know of an import. */
export function importText({ manifest, tests, leftOut, skipped, empty, notes, versions }: Imported): string {
  const { id, checks, lab } = manifest;
  const pointsOf = (test: TriedTest): number | undefined =>
    checks.find((check) => check.id === checkIdOf(test))?.points;
  const free = tests.filter(({ starterPasses, isWritten }) => starterPasses && !isWritten);
  const isFilled = (test: TriedTest): boolean => (pointsOf({ ...test, isWritten: true }) ?? 0) > 0;
  const testFiles = new Set([...tests, ...leftOut, ...skipped].map(({ file }) => file));
  const helpers = lab!.files.filter((file) => !testFiles.has(file));
  return [
    ...leftOutText(leftOut),
    ...skippedText(skipped),
    ...listed(
      'The starter already passes these, so they give no points:',
      free.filter((test) => pointsOf(test) === 0),
    ),
    ...listed(
      'The starter already passes these, so any change to it earns their points:',
      free.filter((test) => (pointsOf(test) ?? 0) > 0),
    ),
    ...listed(
      'Students write these, and their own copy is run. An empty test earns nothing:',
      empty.filter(isFilled),
    ),
    ...listed(
      "These are empty, and the solution does not fill them in, so they give no points. A student's are still run:",
      empty.filter((test) => !isFilled(test)),
    ),
    ...notes.map((note) => `Note: ${note}`),
    ...(helpers.length > 0
      ? [`Note: A hand-in cannot replace the tests that you give, nor ${helpers.join(', ')}.`]
      : []),
    `Imported "${id}": ${counted(checks.length, 'check')}, all passed by the solution, on ${versions.join(', ')}.`,
    `  Points and held-back tests:  graders/${id}/kata.json`,
    `  Grade a hand-in:             ${kataCommand(`grade ${id} --dir PATH`)}`,
  ].join('\n');
}
