// The kit in a real browser. It runs in a page of its own, and the work in a window that this page opens.
import { ensure } from '../../../browser/failure.ts';
import { realDriver } from '../../../browser/real/real-driver.ts';
import { WorkWindow } from '../../../browser/real/work-window.ts';
import type { StyleJob } from '../../../bundle/styles/style-job.ts';
import type { TypeProblem } from '../../../kit/types/type-problem.ts';
import { runTestFile } from '../../../test-runner/run-test-file.ts';
import type { TestQuestion } from '../../../test-runner/types.ts';
import type { Question, StyleQuestion } from '../../protocol.ts';
import { checkedOutput, FOR_TAILWIND, FOR_TOOLS, RUN_TOOL } from '../../style-scripts.ts';
import { type GraderModule, type KataSession, openKata } from '../../worker/kata-session.ts';
import { BINDING, type BlockingCall, type Call } from './calls.ts';

type Unnumbered<Each> = Each extends unknown ? Omit<Each, 'id'> : never;

const toHost = Reflect.get(globalThis, BINDING) as (text: string) => void;
Reflect.deleteProperty(globalThis, BINDING);

const waiting = new Map<number, () => void>();
let lastId = 0;

function call(what: Unnumbered<Call>): Promise<void> {
  toHost(JSON.stringify({ ...what, id: ++lastId }));
  return new Promise((resolve) => waiting.set(lastId, resolve));
}

function callNow(what: BlockingCall): string {
  const request = new XMLHttpRequest();
  request.open('POST', '/', false);
  request.send(JSON.stringify(what));
  return request.responseText;
}

const tab = new WorkWindow({
  adoptWindow: () => call({ kind: 'adopt' }),
  send: (name, parameters?) => call({ kind: 'send', name, parameters: parameters as object | undefined }),
  readFile: (file) => callNow({ kind: 'file', file }),
});
const driver = realDriver(tab);
let session: KataSession | undefined;

/** The host has done what was asked. */
export function resume(id: number): void {
  waiting.get(id)?.();
  waiting.delete(id);
}

/** This page can compile no code, so the host sends a grader as a function, along with its text. */
export async function answer(
  question: Question | StyleQuestion | TestQuestion,
  isWatched: boolean,
  grader: GraderModule,
): Promise<object> {
  // A person's breakpoints belong to the window.
  if (!('check' in question) || (question.start && !isWatched)) tab.close();
  if ('style' in question)
    return { output: checkedOutput(await runTailwind(question.style).catch(() => {})) };
  if ('tests' in question) return { report: await runTestFile(question, driver) };
  if (question.start) {
    session = openKata(question.start, {
      driver,
      compileGrader: () => grader,
      compile: question.start.types && compile,
      onStep: isWatched ? (step) => call({ kind: 'step', step }) : undefined,
    });
  }
  return session!(question.check, question.seed);
}

function compile(uses?: string[]): TypeProblem[][] {
  const problems = JSON.parse(callNow({ kind: 'types', uses })) as TypeProblem[][] | null;
  ensure(problems, 'code that the compiler can read', 'code that is nested too deeply');
  return problems;
}

/** A Tailwind config is a stranger's code. */
async function runTailwind({ toolFile, input, settings }: StyleJob): Promise<unknown> {
  const { evaluate, readFile } = await driver.openRealm(location.href, {});
  const run = (code: string): unknown => evaluate({ name: 'tool.js', code, isSecret: true });
  run(`${FOR_TOOLS}${FOR_TAILWIND} var output, input = ${JSON.stringify(JSON.stringify(input))};`);
  run(`${readFile(toolFile)}\n;globalThis.tool = tool;`);
  return await run(`${settings};\n${RUN_TOOL}`);
}
