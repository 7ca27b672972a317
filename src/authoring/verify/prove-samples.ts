import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { GraderFault } from './fault.ts';
import type { Samples } from './read-samples.ts';

/** Says what is amiss with a result, or nothing. */
type Judge = (result: KataResult) => GraderFault | undefined;

/** Grades every sample on every seed, and returns the verdicts that are not as labelled. */
export async function proveSamples(
  kata: Kata,
  samples: Samples,
  engine: Engine,
  seeds: readonly number[],
): Promise<GraderFault[]> {
  const named = new Set<string>();
  async function trial(subject: string, work: Work, judge: Judge, graded = kata): Promise<GraderFault[]> {
    const results = await Promise.all(seeds.map((seed) => engine.grade({ kata: graded, work, seed, named })));
    const faults = results.map(judge);
    const first = faults.find((fault) => fault !== undefined);
    if (!first) return [];
    const bad = seeds.filter((_, index) => faults[index]);
    const when = bad.length < seeds.length ? ` It depends on the seed: see --seed ${bad.join(', ')}.` : '';
    return [{ ...first, message: `${subject} ${first.message}${when}` }];
  }

  // When the reference fails, every other verdict is noise.
  const broken = await trial('The reference', samples.reference, mustPass);
  if (broken.length > 0) return broken;

  const faults = await Promise.all([
    // An import names the tests that a lab's starter passes, and leaves their points to the teacher.
    trial('The starter', samples.starter, kata.lab ? mustNotPass : mustEarnNothing),
    ...[...samples.right].map(([name, work]) => trial(`Right sample "${name}"`, work, mustPass)),
    ...samples.wrong.map(({ name, fails, work }) =>
      trial(`Wrong sample "${name}"`, work, (result) => mustFail(fails, result), narrowTo(kata, [fails])),
    ),
    // With no wrong sample at all, each rule is reported as lacking one.
    kata.lab || samples.faults.length > 0 || samples.wrong.length === 0
      ? []
      : neverFailed(kata, samples, engine, seeds),
  ]);
  return [...unknownChecks(kata, named), ...faults.flat()];
}

/** A failure that is filed under no check would lose its rule and its hints. */
function unknownChecks({ id, checks }: Kata, named: ReadonlySet<string>): GraderFault[] {
  const ids = checks.map((check) => check.id);
  return [...named]
    .filter((name) => !ids.includes(name))
    .sort()
    .map((name) => ({
      message: `An "under" in graders/${id}/ names "${name}", which is not a check in kata.json.${didYouMean(name, ids)}`,
    }));
}

/** A check that no wrong sample names must still be failed by one. It is tried only until one does. */
async function neverFailed(
  kata: Kata,
  { wrong }: Samples,
  engine: Engine,
  seeds: readonly number[],
): Promise<GraderFault[]> {
  const left = new Set(kata.checks.map(({ id }) => id).filter((id) => !wrong.some((s) => s.fails === id)));
  for (const seed of seeds) {
    for (const { fails, work } of wrong) {
      if (left.size === 0) return [];
      const { checks } = await engine.grade({ kata: narrowTo(kata, [fails, ...left]), work, seed });
      for (const { id, status } of checks) if (status === 'failed') left.delete(id);
    }
  }
  return Array.from(left, (id) => ({
    message: `Check "${id}" is failed by no sample. Add one to solutions/${kata.id}/samples/wrong.yaml.`,
    isGap: true,
  }));
}

function mustPass(result: KataResult): GraderFault | undefined {
  return result.status === 'passed' ? undefined : { message: 'must pass, but does not.', result };
}

function mustNotPass(result: KataResult): GraderFault | undefined {
  return result.status === 'passed' ? { message: 'passes, so there is nothing to do.' } : undefined;
}

function mustEarnNothing(result: KataResult): GraderFault | undefined {
  if (result.status === 'passed') return mustNotPass(result);
  if (result.status !== 'failed') return { message: 'must build and run, but does not.', result };
  if (result.score === 0) return undefined;
  const free = result.checks.filter(({ status, points }) => status === 'passed' && points > 0);
  return {
    message: `earns points for doing nothing, from ${free.map(({ id }) => `"${id}"`).join(', ')}. Make each check stronger, put it behind "needs", or give it 0 points.`,
  };
}

function mustFail(id: string, result: KataResult): GraderFault | undefined {
  const status = result.checks.find((check) => check.id === id)?.status;
  if (status === 'passed') return { message: `escapes: "${id}" passes it.` };
  if (status === 'failed' && (result.status === 'failed' || result.status === 'aborted')) return undefined;
  return { message: `must fail "${id}", but never gets that far.`, result };
}

/** The kata with only these checks and what they need: quicker than `bail`, and it cannot hide one of them. */
function narrowTo(kata: Kata, ids: readonly string[]): Kata {
  const wanted = new Set(ids);
  for (const { id, needs } of kata.checks.toReversed()) {
    if (wanted.has(id)) for (const need of needs) wanted.add(need);
  }
  return { ...kata, checks: kata.checks.filter(({ id }) => wanted.has(id)) };
}
