import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import { compileFunction } from 'node:vm';
import { EMULATOR } from '../../browser/emulated/emulator.ts';
import { runTestFile } from '../../test-runner/run-test-file.ts';
import type { TypeProblem } from '../../kit/types/type-problem.ts';
import type { AnswerTo, AnyQuestion, Start, TypeQuestion } from '../protocol.ts';
import { compileForChecks, compileUses } from './compile-for-checks.ts';
import { type GraderModule, type KataSession, openKata } from './kata-session.ts';
import { runCompiler } from './run-compiler.ts';
import { runStyleTool } from './run-style-tool.ts';

/** A worker's life: answers questions until its input ends. */
export async function serve(write: (line: string) => void): Promise<void> {
  // A page's late rejection is nobody's concern once its check is over.
  process.on('unhandledRejection', () => {});
  write('"ready"\n');
  let session: KataSession | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    const question = JSON.parse(line) as AnyQuestion;
    if ('start' in question && question.start) session = emulate(question.start);
    const result =
      'style' in question
        ? { output: runStyleTool(question.style) }
        : 'types' in question
          ? { problems: typeProblems(question) }
          : 'tests' in question
            ? { report: await runTestFile(question, EMULATOR) }
            : await session!(question.check, question.seed);
    const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
    const answer: AnswerTo<AnyQuestion> = { ...result, memory: heap + buffers };
    write(`${JSON.stringify(answer)}\n`);
  }
}

function emulate(start: Start): KataSession {
  return openKata(start, {
    driver: EMULATOR,
    compile: start.types && compileForChecks(start.types),
    compileGrader: (code) =>
      compileFunction(`'use strict';${code}`, ['require', 'module'], {
        filename: 'grader.js',
      }) as GraderModule,
  });
}

function typeProblems({ types, uses }: TypeQuestion): TypeProblem[][] | undefined {
  if (uses) return compileUses(types, uses);
  const problems = runCompiler(types);
  return problems && [problems];
}
