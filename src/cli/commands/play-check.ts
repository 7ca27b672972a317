import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Kata, loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { findWorkspace } from '../../grading/catalog/roots.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { readSubmission } from '../../grading/intake/read-submission.ts';
import { SCHEMA_VERSION } from '../../grading/results/schema.ts';
import { terminalStyle } from '../../reports/terminal/style.ts';
import { terminalReport } from '../../reports/terminal/terminal-report.ts';
import { oneLine } from '../../reports/wording.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';
import { exitCode, type GradeFlags } from './grade.ts';

/** Long enough to see what each step did. */
const STEP_MS = 900;

/** `kata grade KATA --check ID --headed`: plays one check slowly in a window. It records nothing. */
export async function playCheck(names: string[], flags: GradeFlags & EngineFlags): Promise<void> {
  const kata = oneCheck(names, flags);
  const closed = new AbortController();
  const { signal } = closed;
  const options = engineOptions(flags);
  const engine = await createEngine({
    ...options,
    browser: 'always',
    jobs: 1,
    // A breakpoint may hold it for any time, and the developer tools take memory.
    limits: { ...options.limits, checkSeconds: Infinity, memoryMb: options.limits.memoryMb * 8 },
    watcher: {
      onStep: (step) => (console.log(`  You ${oneLine(step)}.`), sleep(STEP_MS)),
      onClose: () => closed.abort(),
    },
  });
  const keys = process.stdin.isTTY ? createInterface({ input: process.stdin }) : undefined;
  keys?.on('close', () => closed.abort());
  try {
    do {
      const exercises = path.join(findWorkspace(), 'exercises');
      const dir = flags.dir ?? (existsSync(exercises) ? exercises : '.');
      const work = (await readSubmission(dir, [kata], engine.limits)).get(kata.id)!;
      const result = await engine.grade({ kata, work, seed: flags.seed, signal });
      const submissions = [{ id: kata.id, katas: [result] }];
      const results = { schemaVersion: SCHEMA_VERSION, seed: flags.seed, submissions } as const;
      process.stdout.write(`\n${terminalReport(results, terminalStyle(process.stdout))}`);
      process.exitCode = exitCode([result]);
      if (!keys) return;
      console.log(
        '\nYour files are in the developer tools (F12), under Sources, where you can set breakpoints.\nPress Enter to play it again with your latest save, or close the window to stop.',
      );
    } while (await once(keys, 'line', { signal }));
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    keys?.close();
    await engine.close();
  }
}

/** The kata with only the check that was asked for. */
function oneCheck(
  names: string[],
  { check: id, headed, json, report, browser }: GradeFlags & EngineFlags,
): Kata {
  const [kata, ...others] = names.length > 0 ? selectKatas(loadCatalog(), names) : [];
  const example = kataCommand(
    `grade ${kata?.id ?? 'KATA'} --check ${id ?? kata?.checks[0]?.id ?? 'ID'} --headed`,
  );
  if (!kata || others.length > 0 || !headed)
    throw new UsageError(`To watch a check, name one kata and one check: ${example}`);
  if (json || report || browser === 'off')
    throw new UsageError(
      '--headed shows a browser and gives no mark. Leave out --json, --report and --browser off.',
    );
  if (kata.pullRequest) throw new UsageError(`${kata.id} is a review, which has no checks to watch.`);
  if (kata.lab || kata.testing)
    throw new UsageError(
      `${kata.id} is graded by test files, which have no steps to watch. Run them with Vitest or Jest.`,
    );
  const ids = kata.checks.map((check) => check.id);
  const check = kata.checks.find((one) => one.id === id);
  if (check) return { ...kata, checks: [{ ...check, needs: [] }] };
  const what =
    id === undefined
      ? 'Name a check with --check.'
      : `${kata.id} has no check "${id}".${didYouMean(id, ids)}`;
  throw new UsageError(`${what} Its checks are: ${ids.join(', ')}.`);
}
