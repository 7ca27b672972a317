import { describeError, stackOf } from '../../browser/program/describe-error.ts';
import { Output } from '../../browser/program/output.ts';
import { compileProgram } from '../../browser/program/compile-program.ts';
import { type Check, collectChecks } from '../../kit/check.ts';
import { takeNamed } from '../../kit/explore/model.ts';
import type { Outcome } from '../../kit/outcome.ts';
import { type Run, runCheck } from '../../kit/run-check.ts';
import type { Answer, Start } from '../protocol.ts';
import { requireForGrader } from './grader-imports.ts';

/** Runs one check of one submission's kata. */
export type KataSession = (check: string, seed: string) => Promise<Omit<Answer, 'memory'>>;

export type GraderModule = (require: (specifier: string) => unknown, module: object) => void;

/** What differs between a worker and a browser. */
export interface SessionHost extends Pick<Run, 'driver' | 'compile' | 'onStep'> {
  compileGrader: (code: string) => GraderModule;
}

const graders = new Map<string, ReadonlyMap<string, Check>>();

export function openKata(start: Start, { compileGrader, ...host }: SessionHost): KataSession {
  const program = compileProgram(start.program);
  const run = async (id: string, seed: string, output: Output): Promise<Outcome> => {
    try {
      const check = loadGrader(start, compileGrader).get(id);
      if (!check) throw new Error(`kata.json lists "${id}", but grader.test.tsx has no such check.`);
      return await runCheck(check, { ...host, program, output, seed, replays: start.replays });
    } catch (error) {
      return { status: 'error', message: describeError(error), trace: stackOf(error) };
    }
  };
  return async (id, seed) => {
    const output = new Output(start.outputKb);
    const outcome = await run(id, seed, output);
    return { outcome, console: output.take(), warnings: [...output.warnings], named: takeNamed() };
  };
}

/** Once for each React, since a grader may make elements as it loads. */
function loadGrader(
  { grader, program: { react } }: Start,
  compile: SessionHost['compileGrader'],
): ReadonlyMap<string, Check> {
  const key = `${react} ${grader}`;
  if (!graders.has(key)) {
    const checks = collectChecks();
    compile(grader)((specifier) => requireForGrader(specifier, react), {});
    graders.set(key, checks);
  }
  return graders.get(key)!;
}
