import { expect, test } from 'vitest';
import { wantedPackages } from '../../../../src/grading/bundle/stack/wanted-packages.ts';
import { readTestConfig } from '../../../../src/grading/intake/labs/config/read-test-config.ts';

const filesOf = (manifest, more = {}) =>
  new Map(
    Object.entries({ 'package.json': JSON.stringify(manifest), 'src/a.test.js': '', ...more }).map(
      ([name, text]) => [name, Buffer.from(text)],
    ),
  );
const read = (manifest, more) => readTestConfig(filesOf(manifest, more));
const JEST = { scripts: { test: 'jest' } };

test.each([
  [
    { dependencies: { 'react-scripts': '3.4.1' } },
    { major: 24, environment: 'jsdom', resets: [], jsx: 'classic' },
  ],
  [
    { dependencies: { 'react-scripts': '5.0.1' } },
    { major: 27, jsdom: 16, resets: ['resetAllMocks'], fakeTimers: { legacyFakeTimers: false } },
  ],
  [
    { devDependencies: { jest: '^26.6.0' } },
    { environment: 'jsdom', fakeTimers: { legacyFakeTimers: true } },
  ],
  [{ devDependencies: { jest: '30' } }, { environment: 'node', jsdom: 26 }],
  [{ devDependencies: { vitest: '^4.0.0' } }, { runner: 'vitest', resets: [], globals: false }],
  [{ devDependencies: { vitest: '^5.0.0' } }, { resets: ['clearAllMocks'] }],
])('%j has the defaults of its major', (manifest, settings) => {
  expect(read(manifest).settings).toMatchObject(settings);
});

test("a config's parts are followed into the project's other files, and one from a package is named", () => {
  const config = read(JEST, {
    'jest.config.js': `module.exports = { ...require('preset'), ...require('./config/school'), verbose: true, haste: {} };`,
    'config/school.js': `module.exports = { testEnvironment: 'jsdom', setupFilesAfterEnv: ['<rootDir>/config/setup'] };`,
    'config/setup.js': '',
  });
  expect(config).toMatchObject({
    namedFiles: ['config/setup.js'],
    settings: { environment: 'jsdom' },
    refused: [],
  });
  expect(config.ignored).toEqual(['a part that is spread in from a package', 'the option "haste"']);
});

test("the test script's flags and paths count", () => {
  const scripts = {
    test: 'echo go && npm run unit',
    unit: `cross-env WHERE=here jest --env=jsdom --testTimeout 99 ./src`,
  };
  expect(read({ scripts }, { 'other/b.test.js': '' })).toMatchObject({
    testFiles: ['src/a.test.js'],
    settings: { environment: 'jsdom', timeoutMs: 99, env: { WHERE: 'here' } },
    ignored: [],
  });
});

test("a lab's own environment on jsdom is taken for jsdom with Node's globals, and named", () => {
  const files = { 'env.js': `module.exports = class extends require('jest-environment-jsdom').default {};` };
  expect(read({ ...JEST, jest: { testEnvironment: '<rootDir>/env.js' } }, files)).toMatchObject({
    settings: { environment: 'jest-fixed-jsdom' },
    ignored: [expect.stringContaining('env.js')],
  });
});

test('a negated pattern only takes files away', () => {
  const jest = { testMatch: ['**/*.test.js', '!**/e2e/**'] };
  expect(read({ ...JEST, jest }, { 'e2e/b.test.js': '', 'src/a.js': '' }).testFiles).toEqual([
    'src/a.test.js',
  ]);
});

test('merged Vitest configs keep the options of both', () => {
  const { settings } = read(
    { scripts: { test: 'vitest run' } },
    {
      'vite.config.js': `export default { test: { globals: true } };`,
      'vitest.config.js': `import base from './vite.config'; export default mergeConfig(base, defineConfig({ test: { retry: 2 } }));`,
    },
  );
  expect(settings).toMatchObject({ globals: true, retries: 2 });
});

const PINS = {
  dependencies: { react: '^17.0.1', 'left-pad': 'github:made-up/left-pad', 'react-scripts': '5.0.1' },
  devDependencies: { eslint: '8', msw: '1' },
};
const LOCKS = {
  'package-lock.json': JSON.stringify({
    packages: {
      '': {},
      'node_modules/react': { version: '17.0.2' },
      'node_modules/a/node_modules/scheduler': { version: '0.20.2' },
    },
  }),
  'npm-shrinkwrap.json': JSON.stringify({
    dependencies: { react: { version: '17.0.2', dependencies: { scheduler: { version: '0.20.2' } } } },
  }),
  'yarn.lock': `react@^17.0.1:\r\n  version "17.0.2"\r\n\r\n"scheduler@npm:^0.20.0":\r\n  version: 0.20.2\r\n`,
  'pnpm-lock.yaml': `packages:\n  /react@17.0.2:\n  scheduler@0.20.2:\n`,
};

test.each(Object.entries(LOCKS))(
  "a lab gets what %s locks, its runner's parts, and no build tool",
  (name, text) => {
    const files = filesOf(PINS, {
      [name]: text,
      'src/a.test.js': `import '@testing-library/react'; import 'made-up-slip';`,
    });
    expect(wantedPackages(readTestConfig(files), [files])).toEqual({
      dependencies: {
        '@jest/fake-timers': '27',
        '@testing-library/react': '12',
        cssstyle: '2.3.0',
        expect: '27',
        'jest-mock': '27',
        react: '17.0.2',
        'react-dom': '17.0.2',
      },
      overrides: { 'react@17.0.2': '17.0.2', 'scheduler@0.20.2': '0.20.2' },
      unfetched: ['left-pad'],
    });
  },
);

test('a package that the solution lists and imports is fetched too', () => {
  const starter = filesOf(JEST);
  const solution = filesOf({ dependencies: { yup: '1.4.0', idle: '1' } }, { 'src/a.js': `import 'yup';` });
  const { dependencies } = wantedPackages(readTestConfig(starter), [starter, solution]);
  expect([dependencies.yup, dependencies.idle]).toEqual(['1.4.0', undefined]);
});
