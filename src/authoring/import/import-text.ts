import type { Manifest } from '../../grading/catalog/manifest.ts';
import { counted } from '../../reports/wording.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { checkIdOf } from './lab-manifest.ts';
import type { LeftOut, Trial } from './try-lab.ts';

export function leftOutText(leftOut: LeftOut[]): string[] {
  if (leftOut.length === 0) return [];
  const lines = leftOut.flatMap(({ file, names, why }) => [
    ...(names.length > 0 ? names.map((name) => `  ✗ ${file}: ${name}`) : [`  ✗ ${file}`]),
    `      ${why}`,
  ]);
  return ['The solution fails these tests, so they are not checks:', ...lines, ''];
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
