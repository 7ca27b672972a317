import { setImmediate } from 'node:timers/promises';
import { type Context, Script } from 'node:vm';
import { describeError } from '../browser/program/describe-error.ts';
import { Output } from '../browser/program/output.ts';
import { packageScript } from '../browser/program/compile-program.ts';
import { borrowNodeTimers, Clock, START_TIME } from '../browser/window/clock.ts';
import { createWindow, type PageWindow } from '../browser/window/window.ts';
import { equipWindow } from './equip-window.ts';
import { TestNetwork } from './test-network.ts';
import { MODULE_PREFIX, RUNNER } from './file-names.ts';
import type { FileReport, Host, Runner, TestOutcome, TestQuestion } from './types.ts';

const ADDRESSES = { jest: 'http://localhost/', vitest: 'http://localhost:3000/' };
const SLICE_MS = 200;

type Table = Record<string, () => unknown>;
type Wrapper = (module: { exports: unknown }, ...rest: unknown[]) => void;

/** Runs one test file in a new window, as Jest and Vitest do, but on a virtual clock. */
export async function runTestFile({ tests, file, seed, outputKb }: TestQuestion): Promise<FileReport> {
  const { runner: kind } = tests.settings;
  const output = new Output(outputKb);
  const dom = createWindow(ADDRESSES[kind]);
  const window = dom.window as unknown as PageWindow;
  const context = dom.getInternalVMContext();
  let runner: Runner | undefined;

  // Jest fails the test that is running. Vitest reports the error apart, and the test goes on.
  const onUncaught = (error: unknown): void => {
    if (network.isOfflineError(error)) return;
    if (kind === 'jest') runner?.fail(error);
    else output.print([`Uncaught ${describeError(error)}`]);
  };
  const clock = new Clock(window, START_TIME, onUncaught);
  const network = new TestNetwork(clock, (request) => runner!.answer(request));
  const restoreTimers = borrowNodeTimers(() => clock);
  process.on('unhandledRejection', onUncaught);
  try {
    const forLibraries = equipWindow(window, { clock, network, output, seed, kind, onUncaught });
    // No check here watches a library, and every probe leaves it as it is.
    const loadShared = sharedLoader(context, tests.packageFiles, [forLibraries, clock.soon, () => true]);
    const compile = (code: string, names: string[], filename: string): unknown =>
      new Script(`'use strict';(function ({ ${names.join()} }) { return ${code}\n})`, {
        filename,
      }).runInContext(context);
    const outcomes: TestOutcome[] = [];
    const work = Object.values(tests.modules).filter(({ isTests, isShared }) => !isTests || isShared);
    const open = tests.hidesSource ? [] : [...work.map(({ code }) => code), tests.packages];
    const host: Host = {
      program: JSON.stringify(tests, (key, value: unknown) => (key === 'code' ? '' : value)),
      file,
      loadShared,
      isOpenSource: (text) => open.some((code) => code.includes(text)),
      compile: (name, names) => compile(tests.modules[name]!.code, names, MODULE_PREFIX + name),
      loadPackages(scope) {
        const code = `function (module, require) {${tests.packages}\n}`;
        const module = { exports: {} };
        (compile(code, Object.keys(scope), 'library.js') as (scope: object) => Wrapper)(scope)(
          module,
          loadShared,
        );
        return module.exports;
      },
      post: (task) => void clock.after(0, task),
      onTest(outcome) {
        outcomes.push({ ...outcome, console: output.take(), unserved: network.takeUnserved() });
      },
    };
    runner = (loadShared(RUNNER) as { start: (host: Host) => Runner }).start(host);

    let isOver = false;
    const running = runner.run().finally(() => (isOver = true));
    while (!isOver) {
      const until = clock.now + SLICE_MS;
      await clock.runUntil(() => (isOver ? clock.now : until), true).catch(runner.fail);
    }
    return { tests: outcomes, error: await running, warnings: [...output.warnings] };
  } finally {
    restoreTimers();
    // What the page left undone runs out here, where it can touch no other file.
    await setImmediate();
    process.off('unhandledRejection', onUncaught);
  }
}

function sharedLoader(context: Context, files: Record<string, string>, rest: unknown[]): Host['loadShared'] {
  const tables = new Map<string, Table>();
  return function load(name: string): unknown {
    const file = files[name]!;
    if (!tables.has(file)) {
      const module = { exports: {} };
      (packageScript(file).runInContext(context) as Wrapper)(module, load, ...rest);
      tables.set(file, module.exports);
    }
    return tables.get(file)![name]!();
  };
}
