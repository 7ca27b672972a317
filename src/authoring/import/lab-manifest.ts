import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { CheckSpec, Manifest } from '../../grading/catalog/manifest.ts';
import { type Lab, type LabTest, ruleOfFile } from '../../grading/catalog/test-fields.ts';
import type { TriedTest } from './try-lab.ts';

const LONGEST_SLUG = 48;

export function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 6);
}

/** It depends on the test's file and titles alone, so it outlives other tests and edits to its own body. */
export function checkIdOf({ file, name, isWritten }: LabTest): string {
  const words =
    name
      .split(' > ')
      .at(-1)!
      .normalize('NFKD')
      .toLowerCase()
      .slice(0, LONGEST_SLUG)
      .match(/[a-z0-9]+/g) ?? [];
  return [
    ...(/^[a-z]/.test(words[0] ?? '') ? [] : ['test']),
    ...words,
    shortHash(`${file}\n${name}${isWritten ? '\nwritten' : ''}`),
  ].join('-');
}

export interface NewCheck extends TriedTest, Pick<CheckSpec, 'bug'> {}

export interface LabParts {
  id: string;
  track: string | undefined;
  brief: string;
  lab: Lab;
  tests: NewCheck[];
}

export function checkOf({ title, bug, starterPasses, ...test }: NewCheck, rule: number): CheckSpec {
  const points = starterPasses ? 0 : 1;
  return {
    id: checkIdOf(test),
    rule,
    title,
    points,
    skill: 'Tests',
    needs: [],
    edge: false,
    hints: [],
    test,
    ...(bug && { bug }),
  };
}

/** A title that two files have is told apart by the file's name. */
function titleOf({ title, file }: NewCheck, all: NewCheck[]): string {
  const isShared = all.some((other) => other.title === title && other.file !== file);
  return isShared ? `${posix.basename(file).split('.')[0]}: ${title}` : title;
}

/** A lab's kata.json. What the teacher changed or deleted in `before` stays so. */
export function labManifest(
  { id, track, brief, lab, tests }: LabParts,
  before: Manifest | undefined,
): Manifest {
  const known = new Map(before?.checks.map((check) => [check.id, check]));
  const deleted = before?.lab?.imported?.checks.filter((one) => !known.has(one)) ?? [];
  const rules = [...(before?.rules ?? [])];
  const ruleFor = (file: string): number => {
    const text = ruleOfFile(file);
    return (
      before?.checks.find(({ test }) => test?.file === file)?.rule ??
      (rules.indexOf(text) + 1 || rules.push(text))
    );
  };
  const checks: CheckSpec[] = [];
  // Where the task is to rewrite code that works, the starter passes every test.
  const isRewrite = tests.every(({ starterPasses }) => starterPasses);
  for (const test of tests) {
    if (deleted.includes(checkIdOf(test))) continue;
    const fresh = checkOf(
      { ...test, starterPasses: test.starterPasses && !(isRewrite && !test.isWritten) },
      0,
    );
    const check = known.get(fresh.id) ?? { ...fresh, rule: ruleFor(test.file), title: titleOf(test, tests) };
    checks.push({
      ...check,
      test: fresh.test,
      ...(fresh.bug && { bug: fresh.bug }),
      needs: check.needs.filter((need) => checks.some((earlier) => earlier.id === need)),
    });
  }
  const isKept = (checkId: string): boolean => checks.some((check) => check.id === checkId);
  return {
    version: 1,
    id,
    title: /^# +(.*\S)/m.exec(brief)?.[1] ?? id,
    order: 1,
    level: 'junior',
    minutes: 60,
    ...before,
    track: track ?? before?.track ?? 'custom',
    rules,
    checks,
    followUps: (before?.followUps ?? [])
      .filter(({ after }) => after.length === 0 || after.some(isKept))
      .map((one) => ({ ...one, after: one.after.filter(isKept) })),
    lab: {
      ...lab,
      imported: { checks: [...checks.map((check) => check.id), ...deleted], brief: shortHash(brief) },
    },
  };
}
