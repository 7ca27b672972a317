import { readFileSync } from 'node:fs';
import { type Context, runInContext } from 'node:vm';
import type { TypeJob } from '../../bundle/types/type-job.ts';
import type { TypeProblem } from '../../kit/types/type-problem.ts';
import { contextWith } from './tool-context.ts';

const DECLARE = '{ const { folder, files } = JSON.parse(input); tool.declare(files); folder }';
const RUN = 'JSON.stringify(tool.run(...JSON.parse(input)))';

let context: Context | undefined;
/** The folder that each declaration file has been loaded into. */
const folders = new Map<string, string>();

/**
 * Runs TypeScript with text going in and text coming out. It runs none of the work's code, so one context serves
 * all work. Gives nothing where the work is nested too deeply for the compiler.
 */
export function runCompiler({ toolFile, declarationFiles, input }: TypeJob): TypeProblem[] | undefined {
  const compiler = (context ??= contextWith(toolFile, {}, ''));
  const call = (code: string, text: string): string =>
    runInContext(code, Object.assign(compiler, { input: text }), { displayErrors: false }) as string;
  for (const file of declarationFiles)
    if (!folders.has(file)) folders.set(file, call(DECLARE, readFileSync(file, 'utf8')));
  try {
    return JSON.parse(
      call(RUN, JSON.stringify([input, declarationFiles.map((file) => folders.get(file))])),
    ) as TypeProblem[];
  } catch (error) {
    // What it keeps between runs may be half made.
    context = undefined;
    folders.clear();
    if ((error as Error).name === 'RangeError') return undefined;
    throw new Error(`The TypeScript compiler broke: ${(error as Error).message}`);
  }
}
