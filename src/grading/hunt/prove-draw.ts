import type { Kata } from '../catalog/catalog.ts';
import type { Engine } from '../engine/types.ts';
import { toWork } from '../intake/to-work.ts';
import type { Files } from '../intake/work.ts';
import type { KataResult } from '../results/schema.ts';
import type { PlantedBug } from './bugs.ts';
import { plant } from './plant.ts';

export interface Misjudged {
  message: string;
  result?: KataResult;
}

export interface Proof {
  kata: Kata;
  /** The app with no bug in it. */
  app: Files;
  engine: Engine;
  seed: number;
}

/** Plants the bugs, and says what is amiss unless each fails a check of its own and no other check fails. */
export async function provePlanted(
  { kata, app, engine, seed }: Proof,
  bugs: readonly PlantedBug[],
): Promise<Misjudged | undefined> {
  const checks = kata.checks.map((check) => ({ ...check, needs: [], guard: false }));
  const result = await engine.grade({
    kata: { ...kata, checks },
    work: toWork(plant(app, bugs), kata),
    seed,
  });
  const subject = `With ${bugs.map(({ id }) => `"${id}"`).join(' and ')} planted,`;
  if (result.status !== 'passed' && result.status !== 'failed')
    return { message: `${subject} the app must build and run, but does not.`, result };
  const failed = result.checks.filter(({ status }) => status === 'failed');
  const stray = failed.filter(({ id }) => !bugs.some((bug) => bug.checks.includes(id)));
  if (stray.length > 0)
    return {
      message: `${subject} "${stray[0]!.id}" fails, which is not about that.`,
      result: { ...result, checks: stray },
    };
  const isAsked = (bug: PlantedBug): boolean => checks.some(({ id }) => bug.checks.includes(id));
  const escaped = bugs.find((bug) => isAsked(bug) && !failed.some(({ id }) => bug.checks.includes(id)));
  return (
    escaped && { message: `${subject} "${escaped.checks[0]}" passes, so that bug earns points unmended.` }
  );
}

/** Proves a set as a candidate gets it, and with each of its bugs mended first. */
export async function proveDraw(proof: Proof, drawn: readonly PlantedBug[]): Promise<Misjudged | undefined> {
  const checks = proof.kata.checks.filter(({ id }) => drawn.some((bug) => bug.checks.includes(id)));
  const narrow = { ...proof, kata: { ...proof.kata, checks } };
  const rests = drawn.length > 1 ? drawn.map((mended) => drawn.filter((bug) => bug !== mended)) : [];
  const faults = await Promise.all([
    provePlanted(proof, drawn),
    ...rests.map((rest) => provePlanted(narrow, rest)),
  ]);
  return faults.find(Boolean);
}
