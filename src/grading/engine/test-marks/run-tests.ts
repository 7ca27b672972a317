import type { Builder } from '../../bundle/bundle-work.ts';
import { buildTests } from '../../bundle/test-files/build-tests.ts';
import { LIMIT_FLAGS } from '../../results/limits.ts';
import type { Limits } from '../../results/schema.ts';
import type { TestOutcome } from '../../test-runner/types.ts';
import { askWorker } from '../ask-worker.ts';
import type { Pool } from '../pool.ts';
import { hungPhrase } from '../stop-messages.ts';
import type { FileRun, RunTests } from './runs.ts';

/** A test file holds many checks, so it gets this many times a check's time. */
const FILE_TIME = 3;

export function testRunner(pool: Pool, builder: Builder, limits: Limits): RunTests {
  const seconds = limits.checkSeconds * FILE_TIME;
  const aborts = {
    time: `ran for over ${seconds} s and was stopped (${FILE_TIME} times ${LIMIT_FLAGS.checkSeconds}). Look for a loop that never ends, or an effect that sets state on every render`,
    hung: `${hungPhrase(seconds)}. Look for a loop that never ends, or a wait for something that never comes`,
    memory: `used over ${limits.memoryMb} MB of memory and was stopped (${LIMIT_FLAGS.memoryMb}). Look for a loop or a timer that keeps adding to something`,
    died: 'ended the process that ran it. Look for code that takes a huge amount of memory at once',
  };
  return async (plan, seed, signal) => {
    signal?.throwIfAborted();
    const built = await buildTests(plan, builder);
    const run = async (file: string): Promise<FileRun> => {
      const question = { tests: built.program, file, seed: `${seed} ${file}`, outputKb: limits.outputKb };
      const answer = await pool.inTurn((take) =>
        askWorker(take, (worker) => worker.runTests(question, seconds), { signal, basis: builder.basis }),
      );
      if (typeof answer === 'string')
        return { file, tests: new Map(), skipped: [], warnings: [], abort: `${file} ${aborts[answer]}.` };
      return { ...answer.report, file, tests: byName(answer.report.tests) };
    };
    return { ...built, runs: await Promise.all(plan.testFiles.map(run)) };
  };
}

function byName(tests: TestOutcome[]): FileRun['tests'] {
  const named: FileRun['tests'] = new Map();
  for (const test of tests) {
    const plain = test.titles.join(' > ');
    let name = plain;
    for (let count = 2; named.has(name); count++) name = `${plain} (${count})`;
    named.set(name, test);
  }
  return named;
}
