import type { Reset } from '../../../test-runner/types.ts';
import { at, fieldsOf, stringAt } from '../../project/config-data.ts';
import { asFolder, fileIn, inFolder } from '../../project/paths.ts';
import { isTestFile } from '../../file-names.ts';
import { majorOf } from './lab-pins.ts';
import { anyOf, configIn, Options } from './options.ts';
import { globs, isEnvironment, type LabSources, type RunnerConfig } from './runner-config.ts';
import { OWN_VITEST } from '../../../test-runner/own-vitest.ts';

const HARMLESS =
  anyOf(String.raw`coverage\S* reporters? watch\w* silent bail name m(ax|in)(Workers|Threads) pool poolOptions threads
  singleThread fileParallelism deps server outputFile passWithNoTests slowTestThreshold cache ui open run api color
  typecheck teardownTimeout isolate allowOnly logHeapUsage onConsoleLog transformMode chaiConfig diff
  dangerouslyIgnoreUnhandledErrors hideSkippedTests printConsoleTrace forceRerunTriggers maxConcurrency execArgv`);
const IMPOSSIBLE = anyOf('globalSetup projects workspace runner resolveSnapshotPath');

/** How a lab's Vitest is set up, with the defaults of its major. */
export function readVitestConfig({ files, pins, script }: LabSources): RunnerConfig {
  const version = pins.specOf('vitest') ?? String(OWN_VITEST.major);
  const major = majorOf(version) ?? OWN_VITEST.major + 1;
  const named = script.options.get('config');
  const file =
    typeof named === 'string'
      ? inFolder('', named)
      : (fileIn(files, '', /^vitest\.config\.\w+$/) ?? fileIn(files, '', /^vite\.config\.\w+$/));
  const config = file === undefined ? undefined : configIn(files, file);
  const options = new Options(at(config, 'test'), script.options);
  options.get('config');
  const isUnknown = !(config instanceof Map) || (config.has('test') && config.get('test') === undefined);
  if (file !== undefined && isUnknown) options.refused.push('a config that only running it could tell');
  if (at(options.get('browser'), 'enabled') === true) options.refused.push('the option "browser"');

  const root = asFolder(inFolder('', options.text('root') ?? stringAt(config, 'root') ?? ''));
  const target = (written: string): string =>
    /^[./]/.test(written) || files.has(root + written) || /^(src|tests?)\//.test(written)
      ? `./${inFolder(root, written)}`
      : written;
  const environment = options.text('environment') ?? (options.isOn('dom') ? 'happy-dom' : 'node');
  if (!isEnvironment(environment)) options.refused.push(`the environment "${environment}"`);
  const { url, ...others } = Object(options.table('environmentOptions').jsdom) as Record<string, unknown>;
  options.ignored.push(...Object.keys(others).map((key) => `"${key}" in environmentOptions`));

  const folder = asFolder(inFolder(root, options.text('dir') ?? ''));
  const included = options.list('include');
  const isIncluded = included.length > 0 ? globs(included) : isTestFile;
  const excluded = options.list('exclude', true).flatMap((one) => [one, `${one}/**`]);
  const usuallyLeft = major < 4 ? ['**/cypress/**'] : [];
  const isExcluded = globs([...excluded, ...usuallyLeft, '**/node_modules/**']);

  const css = options.get('css');
  if (fieldsOf(css).has('exclude')) options.ignored.push('"exclude" in css');
  const aliases = [...fieldsOf(at(config, 'resolve', 'alias')), ...fieldsOf(options.get('alias'))];
  const resets: [Reset, boolean][] = [
    ['restoreAllMocks', options.isOn('restoreMocks')],
    ['resetAllMocks', options.isOn('mockReset')],
    ['clearAllMocks', options.isOn('clearMocks', major >= 5)],
    ['unstubAllEnvs', options.isOn('unstubEnvs')],
    ['unstubAllGlobals', options.isOn('unstubGlobals')],
  ];
  const settings: RunnerConfig['settings'] = {
    runner: 'vitest',
    major,
    jsdom: pins.majorOf('jsdom') ?? OWN_VITEST.jsdom,
    environment: isEnvironment(environment) ? environment : 'jsdom',
    url: typeof url === 'string' ? url : OWN_VITEST.url,
    setup: options.list('setupFiles').map(target),
    serializers: options.list('snapshotSerializers').map(target),
    globals: options.isOn('globals'),
    values: {},
    env: { ...OWN_VITEST.env, ...script.env, ...(options.table('env') as Record<string, string>) },
    envPrefixes: [at(config, 'envPrefix') ?? 'VITE_'].flat().filter((one) => typeof one === 'string'),
    resets: resets.flatMap(([name, isOn]) => (isOn ? name : [])),
    timeoutMs: options.count('testTimeout') ?? OWN_VITEST.timeoutMs,
    hookTimeoutMs: options.count('hookTimeout') ?? OWN_VITEST.hookTimeoutMs,
    retries: options.count('retry') ?? 0,
    fakeTimers: options.table('fakeTimers'),
    snapshotFormat: options.table('snapshotFormat'),
    mapper: aliases.flatMap(([from, to]) =>
      typeof to === 'string' ? [[`^${from.replace(/\W/g, '\\$&')}(/.*)?$`, [`${target(to)}$1`]]] : [],
    ),
    modulePaths: [],
    css: css === true || fieldsOf(css).has('include'),
    scopesClasses: stringAt(css, 'modules', 'classNameStrategy') !== 'non-scoped',
    jsx: 'automatic',
  };
  options.finish(HARMLESS, IMPOSSIBLE);
  return {
    version,
    source: file ?? 'package.json',
    options,
    settings,
    isTest: (name) =>
      name.startsWith(folder) &&
      isIncluded(name.slice(folder.length)) &&
      !isExcluded(name.slice(folder.length)) &&
      (script.filters.length === 0 || script.filters.some((one) => name.includes(one.replace(/^\.\//, '')))),
  };
}
