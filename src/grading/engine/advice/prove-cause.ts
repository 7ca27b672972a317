import { NO_CRASH } from '../../browser/failure.ts';
import { locateIn } from '../../bundle/locate.ts';
import type { ReadyWork } from '../../intake/work.ts';
import type { CheckResult, KataResult } from '../../results/schema.ts';
import { withCause } from '../check-result.ts';
import type { Engine, Job } from '../types.ts';
import type { Mend } from './mends/mend.ts';
import type { Node, Source } from './mends/source.ts';
import { mended, readSource, type Trial, trialsOf } from './mends/trials.ts';

const MOST_TRIALS = 120;
/** Past the first track, what is not a plain slip is the kata's own puzzle. */
const GUIDED_TRACKS = ['core', 'projects'];

/** Grades the work with these mends made, on just these checks. */
type Run = (mends: readonly Mend[], ids: string[], bail?: boolean) => Promise<CheckResult[]>;

const isPassed = ({ status }: CheckResult): boolean => status === 'passed';

/**
 * The result with the cause of its first failure, where one can be proved: a likely mistake is undone in a copy of the
 * work, and the checks are run again. So a mistake that has nothing to do with the failure is not blamed for it.
 */
export async function proveCause(
  engine: Pick<Engine, 'grade'>,
  { kata, work, seed, signal }: Job & { work: ReadyWork },
  result: KataResult,
): Promise<KataResult> {
  // Exploring takes too long to repeat.
  const quick = kata.checks.filter(({ explores }) => !explores);
  const checks = result.checks.filter(({ id }) => quick.some((spec) => spec.id === id));
  const failed = result.checks.find(({ status }) => status === 'failed');
  const spec = quick.find(({ id }) => id === failed?.id);
  // A candidate's katas have no hints, and get no such help either.
  if (!failed?.failure || !spec || spec.compiles || spec.hints.length === 0 || kata.lab) return result;

  const source = await readSource(work, kata, failed.failure.expected);
  const isGuided = GUIDED_TRACKS.includes(kata.track);
  const trials = trialsOf(source).filter(([{ kind }]) => isGuided || kind === 'slip');
  if (trials.length === 0) return result;
  const run: Run = async (mends, ids, bail) => {
    const some = {
      ...kata,
      checks: quick.filter(({ id }) => ids.includes(id)).map((one) => ({ ...one, needs: [] })),
    };
    const trial = await engine.grade({
      kata: some,
      work: mended(work, source, mends),
      seed,
      signal,
      bail,
      isTrial: true,
    });
    // The next trial might run into the limit too, and each would take that long.
    if (trial.status === 'aborted') throw new Error(trial.message);
    return trial.checks;
  };

  // The verdict may be a browser's, and trials are the emulator's.
  const [before] = await run([], [failed.id]);
  if (before?.failure?.steps.length !== failed.failure.steps.length) return result;
  const best = await bestTrial(trials.slice(0, MOST_TRIALS), (mends) => worthOf(mends, run, before, checks));
  if (!best) return result;

  const { at, cause } = best.mend;
  const location = await placeOf(at, source, work);
  const others = checks.filter((one) => one.status === 'failed' && one !== failed).map(({ id }) => id);
  const cured = [failed, ...(others.length > 0 ? (await run(best.trial, others)).filter(isPassed) : [])];
  return {
    ...result,
    checks: result.checks.map((one) =>
      cured.some(({ id }) => id === one.id) ? withCause(one, cause, location) : one,
    ),
  };
}

/** 0 where the mends prove nothing, Infinity where they leave no doubt, and else how many checks now pass in a row. */
async function worthOf(
  mends: readonly Mend[],
  run: Run,
  before: CheckResult,
  checks: CheckResult[],
): Promise<number> {
  const { kind } = mends[0]!;
  const [now] = await run(mends, [before.id]);
  if (kind === 'slip') return isPassed(now!) || getsFurther(before, now) ? Infinity : 0;
  if (!isPassed(now!)) return 0;
  const all = await run(
    mends,
    checks.map(({ id }) => id),
    true,
  );
  if (all.every(isPassed)) return Infinity;
  // Whatever keeps a line from running also ends its crash.
  if (kind === 'guess' || before.failure?.expected === NO_CRASH) return 0;
  const passed = checks.filter(isPassed).map(({ id }) => id);
  const breaksNone = passed.length === 0 || (await run(mends, passed, true)).every(isPassed);
  return breaksNone ? all.filter(isPassed).length : 0;
}

/** The trial that is worth the most, and a mend in it that the others cannot do without. */
async function bestTrial(
  trials: Trial[],
  worth: (mends: readonly Mend[]) => Promise<number>,
): Promise<{ trial: Trial; mend: Mend } | undefined> {
  let [trial, most] = [undefined as Trial | undefined, 0];
  for (const next of trials) {
    if (most === Infinity || (trial && next[0].kind === 'guess')) break;
    const its = await worth(next);
    if (its > most) [trial, most] = [next, its];
  }
  if (!trial) return undefined;
  for (const mend of trial.slice(0, -1))
    if ((await worth(trial.filter((one) => one !== mend))) < most) return { trial, mend };
  return { trial, mend: trial.at(-1)! };
}

/** JSX text begins with the line break before it, so the place is that of a node's first letter. */
function placeOf(node: Node, source: Source, { files }: ReadyWork): ReturnType<typeof locateIn> {
  const { file, text } = source.scriptOf(node);
  const above = text.slice(0, node.start! + Math.max(0, source.text(node).search(/\S/))).split('\n');
  return locateIn(files, file, above.length, above.at(-1)!.length + 1);
}

/** Whether the check now fails later than it did, or no longer crashes. */
function getsFurther({ failure: before }: CheckResult, now: CheckResult | undefined): boolean {
  if (!before || !now?.failure) return false;
  const { steps, expected } = now.failure;
  if (steps.length !== before.steps.length) return steps.length > before.steps.length;
  return expected !== before.expected && expected !== NO_CRASH;
}
