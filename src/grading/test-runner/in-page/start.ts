// The test runner. This folder is bundled once per install, and runs inside each test file's window.
// The libraries below use the view as they load.
import './view.ts';
import { snapshotFileOf } from '../file-names.ts';
import type { Host, Runner, TestProgram, Thrown } from '../types.ts';
import { Collector } from './collector.ts';
import { describeThrown } from './describe-thrown.ts';
import { expect } from './expect.ts';
import { lockBuiltIns } from './lock-built-ins.ts';
import { mockingTools } from './mocking.ts';
import { ModuleRegistry } from './module-registry.ts';
import { addNodeGlobals } from './node-globals.ts';
import { pinDom } from './pin-dom.ts';
import { Servers } from './servers.ts';
import { addSnapshotMatchers } from './snapshots.ts';
import { TestRun } from './test-run.ts';
import { toolLoader } from './tools.ts';

export function start(host: Host): Runner {
  const program = JSON.parse(host.program) as TestProgram;
  const { settings } = program;
  addNodeGlobals(program.env, host.post);
  pinDom();
  const collector = new Collector(settings.runner);
  const run = new TestRun(settings, host.onTest);
  const servers = new Servers();
  const mocking = mockingTools(settings, run);
  const globals = { ...collector.api, expect, onTestFinished: run.onTestFinished };
  const afterEach = (hook: () => void): void => void collector.root.afterEach.push({ run: hook });
  const loadTool = toolLoader({ settings, host, servers, afterEach });
  const modules = new ModuleRegistry({ program, host, globals, mocking, loadTool });
  addSnapshotMatchers(
    settings.runner,
    () => run.titles,
    () => modules.loadIfThere(snapshotFileOf(host.file)),
  );
  if (settings.runner === 'jest') {
    // React Testing Library moves fake timers through this global. Tests get the whole of `jest` by name.
    Object.assign(globalThis, { jest: { advanceTimersByTime: mocking.advanceTimersByTime } });
  }
  lockBuiltIns(host.isOpenSource);

  return {
    fail: run.fail,
    answer: (request) => servers.answer(request),
    async run(): Promise<Thrown | undefined> {
      try {
        await run.inTime('Loading the file', async () => {
          for (const file of [...settings.setup, host.file]) await modules.start(file);
          await collector.finish();
        });
      } catch (error) {
        return describeThrown(error);
      }
      await run.all(collector.root, mocking);
      return undefined;
    },
  };
}
