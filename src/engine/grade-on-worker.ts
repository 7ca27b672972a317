import type { BuiltProgram } from '../bundle/program.ts';
import type { CheckSpec } from '../catalog/manifest.ts';
import type { Files } from '../intake/work.ts';
import { kataResult, type Stop } from '../results/kata-result.ts';
import { LIMIT_FLAGS } from '../results/limits.ts';
import type { CheckResult, KataResult, Limits } from '../results/schema.ts';
import { adviceFrom } from './advice.ts';
import { failedCheck, passedCheck, skippedCheck } from './check-result.ts';
import type { Question } from './protocol.ts';
import type { Job } from './types.ts';
import { WorkerLost, type WorkerProcess } from './worker-process.ts';

export interface Prepared extends BuiltProgram {
  grader: string;
  files: Files;
}

/** A cancelled check gets this long to end by itself, which keeps the worker warm. */
const GRACE_MS = 400;

/** Runs a kata's checks in order. Gives nothing when the job should be tried again on a new worker. */
export async function gradeOnWorker(
  worker: WorkerProcess,
  { kata, seed, snapshots = false, bail, signal }: Job,
  prepared: Prepared,
  limits: Limits,
): Promise<KataResult | undefined> {
  const ran: CheckResult[] = [];
  let warnings: string[] = [];
  const finish = (stop?: Stop): KataResult => {
    const advice = adviceFrom(warnings);
    return {
      ...kataResult(kata, stop?.status === 'invalid' ? [] : ran, stop),
      ...(advice.length > 0 && { advice }),
    };
  };
  let start: Question['start'] = {
    grader: prepared.grader,
    program: prepared.source,
    outputKb: limits.outputKb,
    snapshots,
  };
  let grace: NodeJS.Timeout | undefined;
  const onAbort = (): void => void (grace = setTimeout(() => worker.kill('cancelled'), GRACE_MS));

  await worker.ready;
  signal?.addEventListener('abort', onAbort);
  try {
    for (const spec of kata.checks) {
      signal?.throwIfAborted();
      const skipped = skippedCheck(spec, ran);
      if (skipped) {
        ran.push(skipped);
        continue;
      }
      const answer = await worker
        .ask({ start, check: spec.id, seed: `${seed} ${kata.id} ${spec.id}` })
        .catch((error: unknown) => (error instanceof WorkerLost ? error : Promise.reject(error)));
      start = undefined;
      signal?.throwIfAborted();
      if (answer instanceof WorkerLost) {
        // Memory that earlier work left behind must not be blamed on this one.
        if (answer.reason === 'cancelled' || (answer.reason !== 'time' && worker.isUsed)) return undefined;
        return finish({ status: 'aborted', message: abortMessage(answer.reason, spec, limits) });
      }
      const { outcome } = answer;
      warnings = answer.warnings;
      if (outcome.status !== 'passed' && outcome.status !== 'failed') {
        const message = outcome.status === 'error' ? graderFault(spec, outcome.message) : outcome.message;
        return finish({ status: outcome.status, message });
      }
      const result =
        outcome.status === 'passed' ? passedCheck(spec) : await failedCheck(spec, outcome, prepared);
      ran.push({ ...result, ...(answer.console.length > 0 && { console: answer.console }) });
      if (bail && outcome.status === 'failed') break;
    }
    return finish();
  } finally {
    worker.isUsed = true;
    signal?.removeEventListener('abort', onAbort);
    clearTimeout(grace);
  }
}

function graderFault(spec: CheckSpec, detail: string): string {
  return `The grader's check "${spec.id}" broke, which is not your fault. Tell the kata's author: ${detail}`;
}

function abortMessage(reason: 'time' | 'memory' | 'died', { title }: CheckSpec, limits: Limits): string {
  const during = `The check "${title}"`;
  switch (reason) {
    case 'time':
      return `${during} ran for over ${limits.checkSeconds} s and was stopped (${LIMIT_FLAGS.checkSeconds}). Look for a loop that never ends, or promises or timers that keep starting more.`;
    case 'memory':
      return `${during} used over ${limits.memoryMb} MB of memory and was stopped (${LIMIT_FLAGS.memoryMb}). Look for a loop or a timer that keeps adding to something.`;
    case 'died':
      return `${during} ended the process that ran it. Look for code that takes a huge amount of memory at once, then grade again.`;
  }
}
