import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import { runTestFile } from '../../test-runner/run-test-file.ts';
import type { TestQuestion } from '../../test-runner/types.ts';
import type {
  Answer,
  Question,
  StyleAnswer,
  StyleQuestion,
  TestAnswer,
  TypeAnswer,
  TypeQuestion,
} from '../protocol.ts';
import { type KataSession, openKata } from './kata-session.ts';
import { runCompiler } from './run-compiler.ts';
import { runStyleTool } from './run-style-tool.ts';

/** A worker's life: answers questions until its input ends. */
export async function serve(write: (line: string) => void): Promise<void> {
  // A page's late rejection is nobody's concern once its check is over.
  process.on('unhandledRejection', () => {});
  write('"ready"\n');
  let session: KataSession | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    const question = JSON.parse(line) as Question | StyleQuestion | TypeQuestion | TestQuestion;
    if ('start' in question && question.start) session = openKata(question.start);
    const result =
      'style' in question
        ? { output: runStyleTool(question.style) }
        : 'types' in question
          ? { problems: runCompiler(question.types) }
          : 'tests' in question
            ? { report: await runTestFile(question) }
            : await session!(question.check, question.seed);
    const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
    const answer: Answer | StyleAnswer | TypeAnswer | TestAnswer = { ...result, memory: heap + buffers };
    write(`${JSON.stringify(answer)}\n`);
  }
}
