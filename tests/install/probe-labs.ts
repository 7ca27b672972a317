import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { ENV } from '../cli/commands/run-kata.ts';

const REACT = {
  17: {
    react: '17.0.2',
    'react-dom': '17.0.2',
    '@testing-library/react': '12.1.5',
    '@testing-library/dom': '8.20.1',
    '@testing-library/user-event': '13.5.0',
  },
  18: {
    react: '18.3.1',
    'react-dom': '18.3.1',
    '@testing-library/react': '14.3.1',
    '@testing-library/dom': '9.3.4',
    '@testing-library/user-event': '14.5.2',
  },
  19: {
    react: '19.3.1',
    'react-dom': '19.3.1',
    '@testing-library/react': '16.3.3',
    '@testing-library/dom': '10.4.2',
    '@testing-library/user-event': '14.6.15',
  },
};
const IN_ALL = {
  '@testing-library/jest-dom': '6.6.3',
  axios: '0.27.2',
  classnames: '2.5.1',
  'react-router-dom': '6.30.1',
};

const jest = (version, react) => ({
  dependencies: {
    ...REACT[react],
    jest: version,
    'jest-environment-jsdom': version,
    '@babel/preset-env': '7',
    '@babel/preset-react': '7',
    'identity-obj-proxy': '3',
  },
  script: 'jest',
  command: ['node_modules/jest/bin/jest.js', '--runInBand', '--json', '--ci=false'],
  files: {
    'babel.config.js': `module.exports = { presets: [['@babel/preset-env', { targets: { node: 'current' } }], ['@babel/preset-react', { runtime: 'automatic' }]] };`,
    'fileStub.js': `module.exports = 'stub';`,
    'jest.config.js': String.raw`module.exports = { testEnvironment: 'jsdom', setupFilesAfterEnv: ['<rootDir>/src/setupTests.js'],
      moduleNameMapper: { '\\.css$': 'identity-obj-proxy', '\\.(svg|png)$': '<rootDir>/fileStub.js' } };`,
  },
});

const vitest = (version, react, more) => ({
  dependencies: { ...REACT[react], vitest: version, ...more },
  script: 'vitest run',
  type: 'module',
  command: ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--allowOnly'],
  files: {
    'vite.config.js': `import react from '@vitejs/plugin-react';
      export default { plugins: [react()], test: { globals: true, environment: 'jsdom', setupFiles: './src/setupTests.js' } };`,
  },
});

/** Vitest 5 needs a newer Node than this project does. */
const NODE = `node-${process.platform.replace('win32', 'win')}-${process.arch}`;

/** The labs that the probes run in, each on a runner of its own. */
export const LABS = {
  'Create React App 5': {
    dependencies: { ...REACT[17], 'react-scripts': '5.0.1', '@testing-library/jest-dom': '5.17.0' },
    script: 'react-scripts test',
    command: [
      'node_modules/react-scripts/bin/react-scripts.js',
      'test',
      '--watchAll=false',
      '--runInBand',
      '--json',
      '--ci=false',
    ],
    files: {},
  },
  'Jest 29': jest('29.7.0', 18),
  'Jest 30': jest('30.5.2', 19),
  'Vitest 2': vitest('2.1.9', 18, { jsdom: '25.0.1', vite: '5.4.21', '@vitejs/plugin-react': '4.3.4' }),
  'Vitest 4': vitest('4.1.12', 19, { jsdom: '27.4.0', vite: '7.3.8', '@vitejs/plugin-react': '5.2.0' }),
  'Vitest 5': {
    ...vitest('5.1.2', 19, { jsdom: '31.3.0', vite: '8.4.6', '@vitejs/plugin-react': '6.4.0' }),
    tools: [`${NODE}@24`],
  },
};

export function labFiles({ dependencies, script, type, files }) {
  return {
    ...files,
    'package.json': JSON.stringify({
      private: true,
      type,
      scripts: { test: script },
      dependencies: { ...IN_ALL, ...dependencies },
    }),
    '.env.test': 'VITE_WHERE=test\nREACT_APP_WHERE=test\nPLAIN_WHERE=test\n',
  };
}

/** By file, the titles of the tests that pass under the lab's own runner. */
export function passedUnderOwnRunner(dir, { command }, files) {
  const own = path.join(dir, 'node_modules', NODE, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const report = path.join(dir, 'report.json');
  const env = Object.fromEntries(
    Object.entries(ENV).filter(([name]) => !/^(CI$|VITEST|NODE_ENV$|KATA)/.test(name)),
  );
  const run = (some) => {
    rmSync(report, { force: true });
    spawnSync(existsSync(own) ? own : process.execPath, [...command, `--outputFile=${report}`, ...some], {
      cwd: dir,
      env,
    });
    // An unhandled error can end Jest before it reports.
    if (!existsSync(report)) return some.map((file) => [file, []]);
    return JSON.parse(readFileSync(report, 'utf8')).testResults.map(({ name, assertionResults }) => [
      path.relative(dir, name).replaceAll('\\', '/'),
      assertionResults
        .filter(({ status }) => status === 'passed')
        .map(({ ancestorTitles, title }) => [...ancestorTitles.filter(Boolean), title].join(' ')),
    ]);
  };
  const alone = files.filter(
    (file) => /unhandled-|failing-afterall/.test(file) && !command[0].includes('vitest'),
  );
  return new Map(
    [files.filter((file) => !alone.includes(file)), ...alone.map((file) => [file])].flatMap(run),
  );
}
