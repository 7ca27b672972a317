// What a hunt's manifest and brief become once its bugs are drawn.
import { UsageError } from '../../text/usage-error.ts';
import type { CheckSpec, Manifest } from '../catalog/manifest.ts';
import type { PlantedBug } from './bugs.ts';

const POINTS = { easy: 3, medium: 4, hard: 5 };

/** Each drawn bug is a rule with points. Every other check guards the rule after them, that nothing else breaks. */
export function checksForDraw(checks: readonly CheckSpec[], drawn: readonly PlantedBug[]): CheckSpec[] {
  return checks.map(({ guard: _guard, ...check }) => {
    const bug = drawn.find((one) => one.checks.includes(check.id));
    if (!bug) return { ...check, rule: drawn.length + 1, points: 0, needs: [], guard: true };
    const own = checks.map(({ id }) => id).filter((id) => bug.checks.includes(id));
    const isLast = check.id === own.at(-1);
    return {
      ...check,
      rule: drawn.indexOf(bug) + 1,
      skill: bug.skill,
      points: isLast ? POINTS[bug.difficulty] : 0,
      needs: isLast ? own.slice(0, -1) : [],
    };
  });
}

/** The brief, with these as its rules in place of those that it has. Each is one paragraph. */
export function briefWithRules({ id }: Manifest, brief: string, rules: readonly string[]): string {
  const list =
    /(^#+ +rules *\n(?:(?!#|1\. ).*\n)*)(?:\n*\d+\. .*(?:\n|$)(?:\n*[ \t]+\S.*(?:\n|$)|[^\s\d#].*(?:\n|$))*)+/im;
  if (!list.test(brief))
    throw new UsageError(
      `exercises/${id}/README.md must list the reports as numbered rules under "## Rules".`,
    );
  return brief.replace(
    list,
    (_all, head: string) => head + rules.map((rule, at) => `${at + 1}. ${rule}\n`).join(''),
  );
}
