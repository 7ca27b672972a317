import picomatch from 'picomatch';
import type { Lab } from '../../grading/catalog/test-fields.ts';
import { isScript, isTestFile } from '../../grading/intake/file-names.ts';
import {
  at,
  type Data,
  fieldsOf,
  readConfig,
  readJson,
  stringAt,
} from '../../grading/intake/project/config-data.ts';
import { fileIn, inFolder, textAt } from '../../grading/intake/project/paths.ts';
import { readPins } from '../../grading/intake/project/read-pins.ts';
import { resolveFile } from '../../grading/intake/project/resolve-file.ts';
import type { Files } from '../../grading/intake/work.ts';
import { toolFor } from '../../grading/test-runner/tool-names.ts';
import { NOT_SUPPORTED } from '../../grading/test-runner/refusals.ts';
import { UsageError } from '../../text/usage-error.ts';

/** Options that are followed, or that change no test's result. */
const KNOWN = new RegExp(
  `^(${`setupFiles setupFilesAfterEnv globals css testTimeout clearMocks resetMocks mockReset restoreMocks include exclude
  testMatch testPathIgnorePatterns roots environment testEnvironment moduleNameMapper transform preset
  transformIgnorePatterns moduleFileExtensions extensionsToTreatAsEsm \\w*[cC]overage\\w* \\w*[rR]eporters? watch\\w*
  verbose silent bail displayName name maxWorkers pool poolOptions threads fileParallelism deps server outputFile
  passWithNoTests testResultsProcessor hookTimeout slowTestThreshold cache\\w* notify ui open forceExit`
    .split(/\s+/)
    .join('|')})$`,
);

/** What a mapper may stand in for, since the runner does so itself. */
const ASSETS = /css|less|s[ac]ss|svg|png|jpe?g|gif/;

export interface TestConfig {
  settings: Omit<Lab, 'files' | 'imported'>;
  testFiles: string[];
}

/** How the project's own Jest or Vitest would run. Its config is parsed, never run. */
export function readTestConfig(files: Files): TestConfig {
  const names = [...files.keys()];
  const manifest = readJson(textAt(files, 'package.json'));
  const pins = readPins(manifest);
  const script = stringAt(manifest, 'scripts', 'test') ?? '';
  const isCra =
    /react-scripts|craco|react-app-rewired/.test(script) ||
    (pins.has('react-scripts') && !/jest|vitest/.test(script));
  const mentionsVitest = names.some((name) => isScript(name) && /from ['"]vitest/.test(textAt(files, name)));
  const isVitest =
    /vitest/.test(script) || (!isCra && !/jest/.test(script) && (pins.has('vitest') || mentionsVitest));

  const configFile = isVitest
    ? (fileIn(files, '', /^vitest\.config\.\w+$/) ?? fileIn(files, '', /^vite\.config\.\w+$/))
    : isCra
      ? undefined
      : fileIn(files, '', /^jest\.config\.\w+$/);
  const text = textAt(files, configFile);
  const whole = configFile?.endsWith('.json')
    ? readJson(text)
    : configFile && readConfig(configFile, text).data;
  const source = configFile ?? 'package.json';
  const refuse = (what: string): never => {
    throw new UsageError(
      `${source}: ${what} ${NOT_SUPPORTED}, so nothing was imported. Import a copy of the lab without it.`,
    );
  };
  if (configFile && !(whole instanceof Map)) refuse('A config that only running it could tell');
  const config = isVitest ? at(whole, 'test') : configFile ? whole : at(manifest, 'jest');
  refuseUnknown(config, refuse);

  const list = (key: string): string[] =>
    fieldsOf(config).has(key)
      ? [at(config, key)]
          .flat()
          .map((one) =>
            typeof one === 'string'
              ? one.replace(/^(<rootDir>\/?|\.(\/|$))/, '')
              : refuse(`A "${key}" that only running it could tell`),
          )
      : [];
  const setup = [...list('setupFiles'), ...list('setupFilesAfterEnv')].map(
    (written) => resolveFile(names, inFolder('', written)) ?? written,
  );
  const craSetup = isCra ? resolveFile(names, 'src/setupTests') : undefined;

  const patterns = [...list('include'), ...list('testMatch')];
  const isUsual = (name: string): boolean =>
    isTestFile(name) || (!isVitest && /(^|\/)(__tests__\/|(test|spec)\.\w+$)/.test(name));
  const isTest = patterns.length > 0 ? picomatch(patterns) : isUsual;
  const roots = isCra ? ['src'] : list('roots');
  // What is spread into this list is Vitest's own default.
  const excluded = [at(config, 'exclude')].flat().filter((one) => typeof one === 'string');
  const ignored = list('testPathIgnorePatterns').map((pattern) => {
    try {
      return new RegExp(pattern);
    } catch {
      return refuse(`"${pattern}" in testPathIgnorePatterns, which is no regular expression,`);
    }
  });
  const isExcluded = (name: string): boolean =>
    excluded.some((pattern) => picomatch.isMatch(name, [pattern, `${pattern}/**`])) ||
    ignored.some((pattern) => pattern.test(`/${name}`)) ||
    (roots.length > 0 && !roots.some((root) => name.startsWith(root)));

  const isOn = (key: string): boolean => at(config, key) === true;
  const craResets = isCra && (pins.get('react-scripts') ?? 4) >= 4 && at(config, 'resetMocks') !== false;
  const timeout = at(config, 'testTimeout');
  return {
    testFiles: names.filter((name) => isScript(name) && isTest(name) && !isExcluded(name)).sort(),
    settings: {
      runner: isVitest ? 'vitest' : 'jest',
      setup: [...setup, ...(craSetup ? [craSetup] : [])].map((one) =>
        files.has(one) || toolFor(one)
          ? one
          : refuse(`The setup file "${one}", which is not in the project,`),
      ),
      globals: !isVitest || isOn('globals') || script.includes('--globals'),
      userEvent: (pins.get('@testing-library/user-event') ?? 14) < 14 ? 13 : 14,
      mocks: [
        ...(isOn('clearMocks') ? (['clear'] as const) : []),
        ...(craResets || isOn('resetMocks') || isOn('mockReset') ? (['reset'] as const) : []),
        ...(isOn('restoreMocks') ? (['restore'] as const) : []),
      ],
      resetEmpties: !isVitest || (pins.get('vitest') ?? 3) < 3,
      timeoutMs: typeof timeout === 'number' && timeout >= 1 ? Math.round(timeout) : 5000,
      css: isOn('css'),
    },
  };
}

function refuseUnknown(config: Data, refuse: (what: string) => never): void {
  for (const [key, value] of fieldsOf(config)) {
    // msw 2 asks for this one, to be found by Jest.
    if (key === 'testEnvironmentOptions' && [...fieldsOf(value).keys()].join() === 'customExportConditions')
      continue;
    if (!KNOWN.test(key) && value !== false) refuse(`The option "${key}"`);
    const text = stringAt(config, key) ?? '';
    if (key === 'preset' && !text.startsWith('ts-jest')) refuse(`The preset "${text}"`);
    if (/^(testE|e)nvironment$/.test(key) && !/jsdom|happy-dom|^node$/.test(text))
      refuse(`The environment "${text}"`);
  }
  // An alias such as `@/` is followed, as the project's other settings spell it.
  const mapped = [...fieldsOf(at(config, 'moduleNameMapper')).keys()].find(
    (key) => !ASSETS.test(key) && !/^\^?[@~]\//.test(key),
  );
  if (mapped !== undefined) refuse(`The moduleNameMapper "${mapped}"`);
}
