import type { Kata } from '../../grading/catalog/catalog.ts';
import { briefOf, rulesIn } from '../../grading/catalog/rules.ts';

/** Where a failure's "rule 3" would not lead a student to the right rule of the brief. */
export function ruleFaults(kata: Kata): string[] {
  const { id, lab, rules, checks } = kata;
  const numbered = lab ? [] : rulesIn(briefOf(kata));
  if (numbered.length === 0) return [];
  const [brief, manifest] = [`exercises/${id}/README.md`, `graders/${id}/kata.json`];
  if (rules.length > 0) {
    if (rules.length === numbered.length) return [];
    return [
      `The brief numbers ${numbered.length} rules, and ${manifest} lists ${rules.length}. Delete "rules" there: the brief's are enough.`,
    ];
  }
  const stray = numbered.findIndex(({ number }, index) => number !== index + 1);
  if (stray >= 0) {
    return [
      `In ${brief}, rule ${stray + 1} has the number ${numbered[stray]!.number}. Number the rules in one run from 1.`,
    ];
  }
  return checks
    .filter(({ rule }) => rule > numbered.length)
    .map(
      (check) =>
        `Check "${check.id}" names rule ${check.rule}, but the brief ends at rule ${numbered.length}. Add the rule to ${brief}, or mend the number in ${manifest}.`,
    );
}
