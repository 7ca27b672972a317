import type { KataResult } from '../../results/schema.ts';
import { hideEnvValues } from '../hide-env-values.ts';
import type { Pool } from '../pool.ts';
import type { Engine, Job } from '../types.ts';
import { type Finding, lint } from './lint.ts';

const MOST = 8;

/** The result with the compiler's and the linter's findings added to its advice. No mark changes. */
export async function advise(
  engine: Pick<Engine, 'typeErrors' | 'limits'>,
  pool: Pool,
  { kata, work, signal }: Omit<Job, 'seed'>,
  result: KataResult,
): Promise<KataResult> {
  // The compiler and the linter are set up for components, and know nothing of a test's tools.
  if (kata.testing) return result;
  if ('refusal' in work || work.untouched || !['passed', 'failed'].includes(result.status)) return result;
  const types = async (): Promise<Finding[]> => {
    // Where a check asks the compiler, its errors do change the mark, and that check tells of them.
    const isWanted = /\.[cm]?tsx?$/i.test(work.entry) && !kata.checks.some(({ compiles }) => compiles);
    const errors = isWanted ? await engine.typeErrors(work, undefined, signal) : [];
    if ('overLimit' in errors) throw new Error(errors.overLimit);
    return errors.map(({ file, line, message }) => ({
      file,
      line,
      text: `TypeScript says: ${message.split('\n')[0]!.slice(0, 300)}`,
    }));
  };
  // The linter is a process too, so it waits for a turn like a worker.
  const linted = pool.inTurn(() => lint(work, engine.limits.checkSeconds, signal));
  const runs = await Promise.allSettled([linted, types()]);
  signal?.throwIfAborted();
  const found = runs
    .flatMap((run) => (run.status === 'fulfilled' ? run.value : []))
    .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  const lines = [...new Set(found.map(({ file, line, text }) => `${file}, line ${line}: ${text}`))];
  const advice = [
    ...(result.advice ?? []),
    ...lines.slice(0, MOST),
    ...(lines.length > MOST
      ? [`There are ${lines.length - MOST} more findings, which show once these are mended.`]
      : []),
    ...runs.flatMap(({ status }, index) =>
      status === 'rejected'
        ? `The ${['linter', 'compiler'][index]} did not finish, so its findings are missing.`
        : [],
    ),
  ];
  return advice.length === 0 ? result : hideEnvValues({ ...result, advice }, work.project, kata);
}
