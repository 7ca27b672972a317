import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Engine } from '../../grading/engine/types.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import type { Fault } from './fault.ts';
import type { Samples } from './read-samples.ts';

/** Says what is amiss with a result, or nothing. */
type Judge = (result: KataResult) => Fault | undefined;

/** Grades every sample on every seed, and returns the verdicts that are not as labelled. */
export async function proveSamples(
  kata: Kata,
  samples: Samples,
  engine: Engine,
  seeds: readonly number[],
): Promise<Fault[]> {
  const unnamed = kata.checks.map(({ id }) => id).filter((id) => !samples.wrong.some((s) => s.fails === id));
  const neverFailed = new Set(kata.lab ? [] : unnamed);

  async function trial(subject: string, work: Work, judge: Judge, graded = kata): Promise<Fault[]> {
    const results = await Promise.all(seeds.map((seed) => engine.grade({ kata: graded, work, seed })));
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
    ...samples.wrong.map(({ name, fails, work }) => {
      const judge: Judge = (result) => {
        for (const { id, status } of result.checks) if (status === 'failed') neverFailed.delete(id);
        return mustFail(fails, result);
      };
      return trial(`Wrong sample "${name}"`, work, judge, narrowTo(kata, [fails, ...unnamed]));
    }),
  ]);
  const unproven = [...(samples.faults.length === 0 ? neverFailed : [])].map((id) => ({
    message: `Check "${id}" is failed by no sample. Add one to solutions/${kata.id}/samples/wrong.yaml.`,
  }));
  return [...faults.flat(), ...unproven];
}

function mustPass(result: KataResult): Fault | undefined {
  return result.status === 'passed' ? undefined : { message: 'must pass, but does not.', result };
}

function mustNotPass(result: KataResult): Fault | undefined {
  return result.status === 'passed' ? { message: 'passes, so there is nothing to do.' } : undefined;
}

function mustEarnNothing(result: KataResult): Fault | undefined {
  if (result.status === 'passed') return mustNotPass(result);
  if (result.status !== 'failed') return { message: 'must build and run, but does not.', result };
  if (result.score === 0) return undefined;
  const free = result.checks.filter(({ status, points }) => status === 'passed' && points > 0);
  return {
    message: `earns points for doing nothing, from ${free.map(({ id }) => `"${id}"`).join(', ')}. Make each check stronger, put it behind "needs", or give it 0 points.`,
  };
}

function mustFail(id: string, result: KataResult): Fault | undefined {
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
