import { posix } from 'node:path';
import type { Reset } from '../../../test-runner/types.ts';
import { at, type Data, fieldsOf } from '../../project/config-data.ts';
import { asFolder, fileIn, folderAt, inFolder, textAt } from '../../project/paths.ts';
import { resolveFile } from '../../project/resolve-file.ts';
import { majorOf } from './lab-pins.ts';
import { anyOf, configIn, Options } from './options.ts';
import {
  environmentName,
  globs,
  isEnvironment,
  type LabSources,
  type RunnerConfig,
} from './runner-config.ts';

/** For a lab that names no version. */
const USUAL_VERSION = '29.7.0';
/** Older ones have not the same parts, and get this one's. */
const OLDEST = 24;
const JEST_OF_CRA = ['24', '24', '24', '24', '26.6.0', '27'];
const JSDOM_OF_JEST: Record<number, number> = { 24: 14, 25: 16, 26: 16, 27: 16, 28: 19, 29: 20 };

const HARMLESS =
  anyOf(String.raw`\w*[cC]overage\w* \w*[rR]eporters? watch\w* verbose silent bail displayName name maxWorkers
  runInBand i u ci json colors? outputFile passWithNoTests testResultsProcessor slowTestThreshold cache\w* notify\w*
  forceExit detectOpenHandles errorOnDeprecated transformIgnorePatterns moduleFileExtensions extensionsToTreatAsEsm
  prettierPath workerIdleMemoryLimit noStackTrace expand injectGlobals maxConcurrency`);
const IMPOSSIBLE = anyOf('globalSetup automock projects resolver runner snapshotResolver');
/** Transformers that do no more than strip types and JSX, or stand in for an asset. */
const USUAL_TRANSFORM = /babel|ts-jest|swc|esbuild|sucrase|css|file|asset|svg|stub/i;

/** How a lab's Jest is set up, with the defaults of its major and those of Create React App. */
export function readJestConfig({ files, pins, script }: LabSources): RunnerConfig {
  const isCra = /^(react-scripts|craco|react-app-rewired)$/.test(
    script.program ?? (pins.listed.has('react-scripts') ? 'react-scripts' : ''),
  );
  const craMajor = Math.min(pins.majorOf('react-scripts') ?? 5, 5);
  const cra = isCra ? craMajor : undefined;
  const given =
    cra === undefined ? pins.specOf('jest') : pins.locked.versionOf('jest', `${majorOf(JEST_OF_CRA[cra])}`);
  const ofCra = pins.listed.has('react-scripts') ? JEST_OF_CRA[craMajor] : undefined;
  const pinned = given ?? ofCra ?? USUAL_VERSION;
  const version = (majorOf(pinned) ?? OLDEST) < OLDEST ? String(OLDEST) : pinned;
  const major = majorOf(version) ?? 30;

  const named = script.options.get('config');
  const file =
    typeof named === 'string'
      ? inFolder('', named)
      : isCra
        ? undefined
        : fileIn(files, '', /^jest\.config\.\w+$/);
  const config = file === undefined ? at(pins.manifest, 'jest') : configIn(files, file);
  const options = new Options(config, script.options);
  options.get('config');
  if (file !== undefined && !(config instanceof Map))
    options.refused.push('a config that only running it could tell');

  const root = asFolder(inFolder(folderAt(file ?? ''), options.text('rootDir') ?? ''));
  const folderOf = (written: string): string => asFolder(inFolder(root, written.replace('<rootDir>', '.')));
  const rooted = (written: string): string => written.replace(/<rootDir>\/?/g, root);
  /** A file of the project by its path from the top, or else a package. */
  const target = (written: string): string => {
    if (!/^(<rootDir>|\.)/.test(written)) return written;
    const path = inFolder(root, written.replace('<rootDir>', '.'));
    return path.includes('node_modules/') ? path.split('node_modules/').at(-1)! : `./${path}`;
  };
  const patterns = (...keys: string[]): RegExp[] =>
    keys
      .flatMap((key) => options.list(key))
      .concat(keys.includes('testPathPattern') ? script.filters : [])
      .flatMap((pattern) => {
        try {
          return new RegExp(pattern.replace(/<rootDir>\/?/g, `^//${root}`).replace('^^', '^'), 'i');
        } catch {
          options.refused.push(`"${pattern}", which is no regular expression,`);
          return [];
        }
      });

  const preset = options.text('preset');
  if (preset !== undefined && !preset.startsWith('ts-jest')) options.refused.push(`the preset "${preset}"`);
  const transforms = [...fieldsOf(options.get('transform')).values()].map((one) => [one].flat()[0]);
  for (const one of transforms)
    if (typeof one === 'string' && !USUAL_TRANSFORM.test(one))
      options.ignored.push(`the transformer "${one}"`);
  if ([preset, ...transforms].some((one) => String(one as string).includes('ts-jest')))
    options.ignored.push("ts-jest's type check, so a type error fails no test");
  if (/jasmine/.test(options.text('testRunner') ?? '')) options.ignored.push('the option "testRunner"');

  const chosen = options.text('testEnvironment') ?? (isCra || major < 27 ? 'jsdom' : 'node');
  // A lab's own environment is most often jsdom with Node's fetch, for msw.
  const own = textAt(files, resolveFile([...files.keys()], target(chosen).replace(/^\.\//, '')));
  const isOwnJsdom = /jest-(environment|fixed)-jsdom/.test(own);
  if (isOwnJsdom)
    options.ignored.push(
      `the code in ${target(chosen)}, which is taken for jsdom with the globals that Node has`,
    );
  const environment = isOwnJsdom ? 'jest-fixed-jsdom' : environmentName(chosen);
  if (!isEnvironment(environment)) options.refused.push(`the environment "${environment}"`);
  const { url, customExportConditions: _conditions, ...others } = options.table('testEnvironmentOptions');
  options.ignored.push(...Object.keys(others).map((key) => `"${key}" in testEnvironmentOptions`));

  const matches = options.list('testMatch').map(rooted);
  const [regexes, filters] = [patterns('testRegex'), patterns('testPathPattern', 'testPathPatterns')];
  const ignored = patterns('testPathIgnorePatterns', 'modulePathIgnorePatterns');
  const roots = (isCra ? ['src'] : options.list('roots')).map(folderOf);
  const isNamed =
    matches.length > 0
      ? globs(matches)
      : (name: string) => /(^|\/)__tests__\/|(^|[./])(test|spec)\.\w+$/.test(name);

  const timers = options.text('timers');
  const setUp = isCra ? resolveFile([...files.keys()], 'src/setupTests') : undefined;
  const resets: [Reset, boolean][] = [
    ['resetModules', options.isOn('resetModules')],
    ['clearAllMocks', options.isOn('clearMocks')],
    ['resetAllMocks', options.isOn('resetMocks', (cra ?? 0) >= 4)],
    ['restoreAllMocks', options.isOn('restoreMocks')],
  ];
  const { 'ts-jest': _tsJest, ...values } = options.table('globals');
  const settings: RunnerConfig['settings'] = {
    runner: 'jest',
    major,
    jsdom: JSDOM_OF_JEST[major] ?? 26,
    environment: isEnvironment(environment) ? environment : 'jsdom',
    url: typeof url === 'string' ? url : (options.text('testURL') ?? 'http://localhost/'),
    setup: [
      ...(isCra ? ['react-app-polyfill/jsdom'] : []),
      ...[
        ...options.list('setupFiles'),
        ...options.list('setupFilesAfterEnv'),
        ...options.list('setupTestFrameworkScriptFile'),
      ].map(target),
      ...(setUp ? [`./${setUp}`] : []),
    ],
    serializers: options.list('snapshotSerializers').map(target),
    globals: true,
    values,
    env: { ...(isCra && { PUBLIC_URL: '' }), ...script.env },
    envPrefixes: isCra ? [''] : [],
    resets: resets.flatMap(([name, isOn]) => (isOn ? name : [])),
    timeoutMs: options.count('testTimeout') ?? 5000,
    retries: 0,
    fakeTimers: {
      enableGlobally: timers !== undefined && timers !== 'real',
      legacyFakeTimers: timers === 'legacy' || (major < 27 && timers !== 'modern'),
      ...options.table('fakeTimers'),
    },
    snapshotFormat: options.table('snapshotFormat'),
    mapper: Object.entries(options.table('moduleNameMapper')).flatMap(([pattern, targets]) =>
      targets === undefined ? [] : [[pattern, [targets].flat().map(String).map(target)]],
    ),
    modulePaths: [...options.list('modulePaths'), ...options.list('moduleDirectories')]
      .filter((one) => posix.basename(one) !== 'node_modules')
      .map(folderOf),
    css: false,
    scopesClasses: false,
    jsx: (cra === undefined ? hasClassicJsx(files, pins, file) : cra < 4) ? 'classic' : 'automatic',
  };
  options.finish(HARMLESS, IMPOSSIBLE);
  // Jest tries them on whole paths, so `./src` finds any folder before it.
  const anyFits = (all: RegExp[], name: string): boolean => all.some((one) => one.test(`//${name}`));
  return {
    version,
    source: file ?? 'package.json',
    options,
    settings,
    isTest: (name) =>
      (regexes.length > 0 ? anyFits(regexes, name) : isNamed(name)) &&
      (roots.length > 0 ? roots : [root]).some((one) => name.startsWith(one)) &&
      (filters.length === 0 || anyFits(filters, name)) &&
      !anyFits(ignored, name),
  };
}

/** Babel 7's preset for React writes `React.createElement` unless it is told otherwise. */
function hasClassicJsx(
  files: LabSources['files'],
  pins: LabSources['pins'],
  config: string | undefined,
): boolean {
  const words = (data: Data): string[] =>
    data instanceof Map || Array.isArray(data) ? [...data.values()].flatMap(words) : [String(data)];
  const text = [
    textAt(files, fileIn(files, '', /^(\.babelrc|babel\.config\.\w+)$/)),
    textAt(files, config),
    ...words([at(pins.manifest, 'babel'), at(pins.manifest, 'jest')]),
  ].join(' ');
  return (
    /@babel\/preset-react/.test(text) &&
    !/automatic|react-app|react-require|ts-jest|swc|esbuild/.test(text) &&
    (pins.majorOf('@babel/preset-react') ?? 7) < 8
  );
}
