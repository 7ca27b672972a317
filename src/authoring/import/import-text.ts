import type { CheckSpec, Manifest } from '../../grading/catalog/manifest.ts';
import { counted } from '../../reports/wording.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { checkIdOf } from './lab-manifest.ts';
import type { LabFolder } from './read-assignment.ts';
import type { LeftOut, Trial } from './try-lab.ts';

export function leftOutText(leftOut: LeftOut[]): string[] {
  if (leftOut.length === 0) return [];
  const lines = leftOut.flatMap(({ file, names, why }) => [
    ...(names.length > 0 ? names.map((name) => `  ✗ ${file}: ${name}`) : [`  ✗ ${file}`]),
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
        ? 'it holds the solution or an earlier import'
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

/** What a teacher must know of an import. */
export function importText({ manifest, tests, leftOut, notes }: Trial & { manifest: Manifest }): string {
  const { id, checks, lab } = manifest;
  const free = tests
    .filter(
      (test) =>
        test.starterPasses && checks.some((check) => check.id === checkIdOf(test) && check.points > 0),
    )
    .map(({ file, name }) => `  ! ${file}: ${name}`);
  const testFiles = new Set([...tests, ...leftOut].map(({ file }) => file));
  const helpers = lab!.files.filter((file) => !testFiles.has(file));
  return [
    ...leftOutText(leftOut),
    ...(free.length > 0
      ? ['The starter already passes these. To give nothing for one, set its "points" to 0:', ...free, '']
      : []),
    ...notes.map((note) => `Note: ${note}`),
    ...(helpers.length > 0
      ? [`Note: A hand-in's copies of the tests are never used, nor those of ${helpers.join(', ')}.`]
      : []),
    `Imported "${id}": ${counted(checks.length, 'check')} from ${lab!.runner === 'jest' ? 'Jest' : 'Vitest'} tests, all passed by the solution.`,
    `  Points and held-back tests:  graders/${id}/kata.json`,
    `  Grade a hand-in:             ${kataCommand(`grade ${id} --dir PATH`)}`,
  ].join('\n');
}
