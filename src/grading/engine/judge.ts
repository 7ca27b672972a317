import type { KataResult, Limits } from '../results/schema.ts';
import type { Browsers } from './browsers.ts';
import type { ContainedWorker } from './contained-worker.ts';
import { doubtAbout } from './doubt.ts';
import { type Answers, KataRun, type Prepared } from './kata-run.ts';
import type { Pool } from './pool.ts';
import type { Job } from './types.ts';

const MOST_HELPERS = 3;

export interface Judges {
  /** Absent where no work may run in Node. */
  emulators: Pool<ContainedWorker> | undefined;
  browsers: Browsers;
  limits: Limits;
}

/** Grades built work. The emulator is quick, and a browser has the last word: docs/browser.md says when. */
export async function judge(
  job: Job,
  prepared: Prepared,
  { emulators, browsers, limits }: Judges,
): Promise<KataResult> {
  const run = async (
    pool: Pool<ContainedWorker>,
    who: NonNullable<KataResult['judge']>,
    answers: Answers,
    { onPartial, first, isShared = true }: Pick<Job, 'onPartial' | 'first'> & { isShared?: boolean },
  ): Promise<KataResult> => {
    const tell = onPartial && ((result: KataResult): void => onPartial({ ...result, judge: who }));
    const checks = new KataRun({ ...job, first, onPartial: tell }, prepared, limits, answers);
    await pool.inTurn(async (take) => {
      job.signal?.throwIfAborted();
      // Cores that no other job wants share this one's checks, which is what makes a save quick.
      const helpers = Array.from({ length: isShared ? Math.min(pool.free, MOST_HELPERS) : 0 }, () =>
        pool.inTurn((takeHelper) => checks.work(takeHelper)),
      );
      await Promise.all([checks.work(take), ...helpers]);
    });
    return { ...(await checks.result()), judge: who };
  };

  if (job.isTrial && emulators) return run(emulators, 'emulator', new Map(), { isShared: false });
  const doubt = doubtAbout(prepared);
  // Someone who is watching gets the emulator's word meanwhile, unless that is likely to be wrong.
  const skipsEmulator = !emulators || doubt === 'package' || (doubt !== undefined && !job.onPartial);
  const atOnce = skipsEmulator ? (await browsers.open()).pool : undefined;
  if (atOnce) return run(atOnce, 'browser', new Map(), job);

  const emulated: Answers = new Map();
  const quick = await run(emulators!, 'emulator', emulated, job);
  const sure = await sureAnswers(emulated);
  if (doubt === undefined && sure.size === emulated.size) return quick;
  const { pool, judging } = await browsers.open();
  if (!pool)
    return (await import('./without-browser.ts')).withoutBrowser(
      job.kata,
      quick,
      emulated,
      prepared,
      judging,
    );

  const real: Answers = new Map(doubt === undefined ? sure : []);
  if (doubt === undefined) {
    const confirmed = await run(pool, 'browser', real, { isShared: false });
    for (const id of sure.keys()) real.delete(id);
    if ((await sureAnswers(real)).size === 0) return confirmed;
  }
  return run(pool, 'browser', real, {});
}

/** The answers that need no second opinion: passes, and what the compiler said with no page open. */
async function sureAnswers(answers: Answers): Promise<Answers> {
  const sure: Answers = new Map();
  for (const [id, pending] of answers) {
    const answer = await pending.catch(() => undefined);
    const outcome = typeof answer === 'object' ? answer.outcome : undefined;
    if (outcome?.status === 'passed' || (outcome?.status === 'failed' && outcome.isCompilers))
      sure.set(id, pending);
  }
  return sure;
}
