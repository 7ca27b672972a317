import { describeError, stackOf } from '../../browser/program/describe-error.ts';
import { Output } from '../../browser/program/output.ts';
import { compileProgram, type Program } from '../../browser/program/compile-program.ts';
import { type Check, collectChecks } from '../../kit/check.ts';
import { takeNamed } from '../../kit/explore/model.ts';
import type { Outcome } from '../../kit/outcome.ts';
import { runCheck } from '../../kit/run-check.ts';
import { compileFunction } from 'node:vm';
import type { Answer, Start } from '../protocol.ts';
import { compileForChecks } from './compile-for-checks.ts';
import { requireForGrader } from './grader-imports.ts';

/** Runs one check of one submission's kata. */
export type KataSession = (check: string, seed: string) => Promise<Omit<Answer, 'memory'>>;

const graders = new Map<string, ReadonlyMap<string, Check>>();

export function openKata(start: Start): KataSession {
  let program: Program | undefined;
  const compile = start.types && compileForChecks(start.types);
  const run = async (id: string, seed: string, output: Output): Promise<Outcome> => {
    try {
      program ??= compileProgram(start.program);
    } catch (error) {
      // The bundler lets a few mistakes through, such as a broken regular expression.
      return { status: 'invalid', message: `${describeError(error)}. Mend that, and the checks can run.` };
    }
    try {
      const check = loadGrader(start.grader).get(id);
      if (!check) throw new Error(`kata.json lists "${id}", but grader.test.tsx has no such check.`);
      return await runCheck(check, { program, output, seed, replays: start.replays, compile });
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

function loadGrader(code: string): ReadonlyMap<string, Check> {
  if (!graders.has(code)) {
    const checks = collectChecks();
    const run = compileFunction(`'use strict';${code}`, ['require', 'module'], { filename: 'grader.js' });
    run(requireForGrader, {});
    graders.set(code, checks);
  }
  return graders.get(code)!;
}
