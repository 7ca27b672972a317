/** As much of a kata as says what is in each stage. */
interface Staged {
  stages?: { title: string; rules: number[] }[];
  checks: { id: string; rule: number; needs: string[] }[];
}

/** A kata without stages has one. */
export function stageCount({ stages }: Staged): number {
  return stages?.length ?? 1;
}

/** The stage of a rule, from 1. The rules that every kata shares come with the last. */
export function stageOf(kata: Staged, rule: number): number {
  return (kata.stages ?? []).findIndex(({ rules }) => rules.includes(rule)) + 1 || stageCount(kata);
}

/** The first stage that has a check which is not among `passed`, or else the last. */
export function firstUnpassed(kata: Staged, passed: readonly string[]): number {
  const open = kata.checks.filter(({ id }) => !passed.includes(id));
  return Math.min(stageCount(kata), ...open.map(({ rule }) => stageOf(kata, rule)));
}

/** The kata with the checks of its first stages only, stage by stage. */
export function kataUpTo<Kata extends Staged>(kata: Kata, stage: number): Kata {
  const checks = kata.checks
    .filter(({ rule }) => stageOf(kata, rule) <= stage)
    .toSorted((a, b) => stageOf(kata, a.rule) - stageOf(kata, b.rule));
  return { ...kata, checks };
}

/** What is wrong with the `stages` of a kata.json. */
export function stageFaults(kata: Staged & { lab?: unknown }): string[] {
  const { stages, checks, lab } = kata;
  if (!stages) return [];
  if (lab) return ['a lab cannot have "stages"'];
  const rules = stages.flatMap((stage) => stage.rules);
  if (rules.some((rule, index) => rule !== index + 1))
    return [`"stages" must list each rule once, in order from 1, but it lists ${rules.join(', ')}`];
  const stageById = new Map(checks.map(({ id, rule }) => [id, stageOf(kata, rule)]));
  return checks.flatMap(({ id, rule, needs }) => {
    if (rule > rules.length) return [`check "${id}" names rule ${rule}, which is in no stage`];
    const own = stageOf(kata, rule);
    return needs
      .filter((need) => (stageById.get(need) ?? 0) > own)
      .map(
        (need) =>
          `check "${id}" is in stage ${own}, so it cannot need "${need}" of stage ${stageById.get(need)}`,
      );
  });
}
