import type { Driver } from '../browser/driver.ts';
import { Network } from '../browser/network/network.ts';
import { describeError } from '../browser/program/describe-error.ts';
import { Output } from '../browser/program/output.ts';
import { type CommonJsWrapper, packageLoader } from '../browser/program/package-loader.ts';
import { seededRandom } from '../browser/window/seeded-random.ts';
import { askTestServer } from './ask-test-server.ts';
import { ADDRESSES, MODULE_PREFIX, RUNNER } from './file-names.ts';
import { TestEnvironment } from './test-environment.ts';
import type { FileReport, Host, Runner, TestOutcome, TestQuestion } from './types.ts';

const SLICE_MS = 200;
const MOST_NAMED = 3;

/** Runs one test file in a new window, as Jest and Vitest do, but on a virtual clock. */
export async function runTestFile(
  { tests, file, seed, outputKb }: TestQuestion,
  driver: Driver,
): Promise<FileReport> {
  const { runner: kind } = tests.settings;
  const output = new Output(outputKb);
  let runner: Runner | undefined;

  // Jest fails the test that is running. Vitest reports the error apart, and the test goes on.
  const onError = (error: unknown): void => {
    if (network.isOfflineError(error)) return;
    if (kind === 'jest') runner?.fail(error);
    else output.print([`Uncaught ${describeError(error)}`]);
  };
  const network: Network = new Network({
    receive: (exchange) => askTestServer(exchange, runner!, environment),
  });
  const realm = await driver.openRealm(ADDRESSES[kind]);
  const environment = new TestEnvironment(realm, kind, {
    random: seededRandom(seed),
    network,
    output,
    onError,
  });
  const { clock, libraryConsole } = environment;
  const stopWatching = driver.watchRejections(onError);
  try {
    // No check here watches a library, and every probe leaves it as it is.
    const loadShared = packageLoader(environment, tests.packageFiles, {
      console: libraryConsole,
      probe: () => true,
    });
    const compile = (code: string, names: string[], name: string): unknown =>
      realm.evaluate({
        name,
        code: `(function () { 'use strict'; return function ({ ${names.join()} }) { return ${code}\n} })()`,
        isSecret: true,
      });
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
        (compile(code, Object.keys(scope), 'library.js') as (scope: object) => CommonJsWrapper)(scope)(
          module,
          loadShared,
        );
        return module.exports;
      },
      post: (task) => void clock.after(0, task),
      onTest(outcome) {
        outcomes.push({ ...outcome, console: output.take(), unserved: takeUnserved(network) });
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
    environment.close();
    await stopWatching();
  }
}

/** The first few things that were asked for in vain since the last call. */
function takeUnserved({ unserved }: Network): string[] {
  const asked = new Set(Array.from(unserved, (what) => what.slice(0, 200)));
  unserved.clear();
  return [...asked].slice(0, MOST_NAMED);
}
