// The test runner. This folder is bundled once per install, and runs inside each test file's window.
// The libraries below use the view as they load.
import './view.ts';
import { snapshotFileOf } from '../file-names.ts';
import { NODE_PACKAGES } from '../tool-names.ts';
import type { Host, Runner, TestProgram, Thrown } from '../types.ts';
import { Collector } from './collector.ts';
import { describeThrown } from './describe-thrown.ts';
import type { Flavour } from './flavour.ts';
import { jestFlavour } from './jest/flavour.ts';
import { lockBuiltIns } from './lock-built-ins.ts';
import { ModuleRegistry } from './module-registry.ts';
import { shapeGlobals } from './node/globals.ts';
import { PackageModules } from './package-modules.ts';
import { pinDom } from './pin-dom.ts';
import { Servers } from './servers.ts';
import { asOfMajor } from './since.ts';
import { addSerializers, addSnapshotMatchers } from './snapshots.ts';
import { Steps } from './steps.ts';
import { addStyles } from './styles.ts';
import { TestRun } from './test-run.ts';
import { toolLoader } from './tools.ts';
import { unsupported } from './unsupported.ts';
import { vitestFlavour } from './vitest/flavour.ts';

export function start(host: Host): Runner {
  const program = JSON.parse(host.program) as TestProgram;
  const { settings } = program;
  const isJest = settings.runner === 'jest';
  const collector = new Collector(settings);
  const steps = new Steps(settings);
  const run = new TestRun(settings, host, steps);
  const servers = new Servers();
  const forPackages: Record<string, unknown> = {};
  let flavour: Flavour;
  let globals: Record<string, unknown>;
  const modules = new ModuleRegistry({
    program,
    host,
    packages: new PackageModules(host, forPackages),
    globals: () => globals,
    flavour: () => flavour,
    loadTool: toolLoader(program, host, servers),
  });
  const load = (name: string): unknown => modules.actual(`package:${name}`, true);
  const hearsErrors = countErrorListeners();

  async function prepare(): Promise<void> {
    shapeGlobals(program, host, () => Object(load(NODE_PACKAGES.buffer!)).Buffer);
    addStyles(settings, () => load('cssstyle'));
    pinDom();
    flavour = (isJest ? jestFlavour : vitestFlavour)({ settings, load, limits: steps.limits });
    const { onTestFinished, onTestFailed } = run;
    globals = {
      ...collector.api,
      ...flavour.extras,
      expect: flavour.expect,
      ...asOfMajor(settings, { onTestFinished, onTestFailed }),
    };
    const mocker = modules.mocks.mocker((name) =>
      name.startsWith('.') ? unsupported('A module mock in a package') : `package:${name}`,
    );
    if (settings.globals) Object.assign(forPackages, globals, { [isJest ? 'jest' : 'vi']: mocker });
    addSnapshotMatchers(
      flavour.expect,
      settings,
      () => run.titles,
      () => modules.loadIfThere(snapshotFileOf(host.file)),
    );
    lockBuiltIns(host.isOpenSource);
    for (const link of program.setup) await modules.start(link);
    addSerializers(program.serializers.map((link) => modules.actual(link, true)));
    await modules.start(`file:${host.file}`);
    await collector.finish();
  }

  return {
    fail: steps.fail,
    hearsErrors,
    remark: (text) => (host.libraryConsole as Console).error(new Error(text)),
    answer: (request) => servers.answer(request),
    async run(): Promise<Thrown | undefined> {
      try {
        await steps.inTime('Loading the file', prepare);
      } catch (error) {
        return describeThrown(error);
      }
      await run.all(collector.root, flavour, (what) =>
        what === 'resetModules' ? modules.mocks.resetModules() : flavour.mocking[what]!(),
      );
      // An assertion that no test awaited may fail only now, which stops Jest for the whole file.
      const late: unknown = await steps
        .inTime('', () => new Promise<void>(host.soon))
        .catch((error: unknown) => error);
      return String(Object(late).message).startsWith('expect(') ? describeThrown(late) : undefined;
    },
  };
}

/** Both runners leave the window's errors alone while anything listens for them, as React does around each handler. */
function countErrorListeners(): () => boolean {
  let count = 0;
  for (const [name, change] of [
    ['addEventListener', 1],
    ['removeEventListener', -1],
  ] as const) {
    const plain = globalThis[name].bind(globalThis) as (...args: unknown[]) => void;
    Reflect.set(globalThis, name, (...args: unknown[]) => {
      if (args[0] === 'error') count += change;
      plain(...args);
    });
  }
  return () => count > 0;
}
