import type { Driver } from '../browser/driver.ts';
import type { PageScript } from '../browser/environment.ts';
import { Network } from '../browser/network/network.ts';
import { describeError } from '../browser/program/describe-error.ts';
import { Output } from '../browser/program/output.ts';
import { seededRandom } from '../browser/window/seeded-random.ts';
import { testServers } from './ask-test-server.ts';
import { MODULE_PREFIX, RUNNER } from './file-names.ts';
import { TestEnvironment } from './test-environment.ts';
import type { FileReport, Host, Runner, TestProgram, TestQuestion } from './types.ts';

const SLICE_MS = 200;
const MOST_NAMED = 3;

/** By file and by the names that it takes. Windows share nothing of a package but its compiled code. */
const scripts = new Map<string, PageScript>();

/** Runs one test file in a new window, as Jest and Vitest do, but on a virtual clock. */
export async function runTestFile(
  { tests, file, seed, outputKb }: TestQuestion,
  driver: Driver,
): Promise<FileReport> {
  const settings = {
    ...tests.settings,
    environment: tests.modules[file]?.environment ?? tests.settings.environment,
  };
  const output = new Output(outputKb);
  let runner: Runner | undefined;

  // Jest fails the test that is running. Vitest reports the error apart, and the test goes on.
  const onUncaught = (error: unknown): void => {
    if (network.isOfflineError(error)) return;
    if (settings.runner === 'jest') runner?.fail(error);
    else output.print([`Uncaught ${describeError(error)}`]);
  };
  const askServers = testServers(tests);
  const network: Network = new Network({ receive: (exchange) => askServers(exchange, runner!, environment) });
  // jsdom's own location could be replaced until its version 21, and Vitest's is a copy.
  const hasOpenLocation = settings.runner === 'vitest' || settings.jsdom < 21;
  const realm = await driver.openRealm(settings.url, {
    hasOpenLocation,
    onRemark: (text) => runner?.remark(text),
  });
  const environment = new TestEnvironment(realm, settings, {
    random: seededRandom(seed),
    network,
    output,
    onError: (error) => (runner?.hearsErrors() ? undefined : onUncaught(error)),
  });
  const { clock, libraryConsole } = environment;
  const stopWatching = driver.watchRejections(onUncaught);
  try {
    const report: Pick<FileReport, 'tests' | 'skipped'> = { tests: [], skipped: [] };
    const work = Object.values(tests.modules).filter(({ isTests, isShared }) => !isTests || isShared);
    const open = tests.hidesSource ? [] : work.map(({ code }) => code);
    const compileFile = (place: string, names: string[], wrap: (text: string) => string): unknown => {
      const key = `${place} ${names.join()}`;
      if (!scripts.has(key))
        scripts.set(key, { name: 'library.js', code: taking(names, wrap(realm.readFile(place))) });
      return realm.evaluate(scripts.get(key)!);
    };
    const host: Host = {
      program: JSON.stringify({
        ...tests,
        settings,
        modules: withoutCode(tests.modules),
        jsonServer: undefined,
      }),
      file,
      libraryConsole,
      isOpenSource: (text) => open.some((code) => code.includes(text)),
      compile: (name, names) =>
        realm.evaluate({
          name: MODULE_PREFIX + name,
          code: taking(names, tests.modules[name]!.code),
          isSecret: true,
        }),
      compilePart: (place, names) => compileFile(place, names, (text) => text.slice(text.indexOf('\n') + 1)),
      loadOwn(name, globals) {
        const wrap = (text: string): string => `((module) => {${text}\n;return module.exports;})({})`;
        return (
          compileFile(tests.runnerFiles[name]!, Object.keys(globals), wrap) as (globals: object) => unknown
        )(globals);
      },
      post: (task) => void clock.after(0, task),
      soon: clock.soon,
      onSkip: (test) => void report.skipped.push(test),
      onTest: (outcome) =>
        void report.tests.push({ ...outcome, console: output.take(), unserved: takeUnserved(network) }),
    };
    runner = (host.loadOwn(RUNNER, { console: libraryConsole }) as { start: (host: Host) => Runner }).start(
      host,
    );

    let isOver = false;
    const running = runner.run().finally(() => (isOver = true));
    while (!isOver) {
      const until = clock.now + SLICE_MS;
      await clock.runUntil(() => (isOver ? clock.now : until), true).catch(runner.fail);
    }
    return { ...report, error: await running, warnings: [...output.warnings] };
  } finally {
    environment.close();
    await stopWatching();
  }
}

function withoutCode(modules: TestProgram['modules']): TestProgram['modules'] {
  return Object.fromEntries(Object.entries(modules).map(([name, module]) => [name, { ...module, code: '' }]));
}

/** A function that takes these names, and gives the value of `code`. */
function taking(names: string[], code: string): string {
  return `(function () { 'use strict'; return function ({ ${names.join()} }) { return ${code}\n} })()`;
}

/** The first few things that were asked for in vain since the last call. */
function takeUnserved({ unserved }: Network): string[] {
  const asked = new Set(Array.from(unserved, (what) => what.slice(0, 200)));
  unserved.clear();
  return [...asked].slice(0, MOST_NAMED);
}
