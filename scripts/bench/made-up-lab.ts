import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { copyTree } from '../../src/disk/files.ts';
import { MIX, studentNames } from './made-up-class.ts';
import { KATA, runTimed } from './run-timed.ts';

export const LAB_ID = 'reading-list';
const EXAMPLE = path.join(PACKAGE_ROOT, 'examples', 'lab');

/** An edit of the lab's solution, for each piece of wrong work in turn. */
const BUGS = [
  ['App.js', 'book.id !== id', 'book.id === id'],
  ['Book.js', 'onRead(book.id)', 'onRead(book)'],
  ['App.js', '.then(setBooks)', '.then(() => setBooks([]))'],
] as const;

/** What the lab's tests need under each runner. Jest is no dependency of this project, so the benchmark installs it. */
const RUNNERS: Record<string, string> = {
  'package.json': JSON.stringify({
    devDependencies: {
      '@babel/preset-env': '7',
      '@babel/preset-react': '7',
      '@testing-library/dom': '10',
      '@testing-library/jest-dom': '6',
      '@testing-library/react': '16',
      '@testing-library/user-event': '14',
      jest: '29',
      'jest-environment-jsdom': '29',
      msw: '1',
      react: '19',
      'react-dom': '19',
      vite: '7',
      vitest: '4',
      'whatwg-fetch': '3',
    },
  }),
  'jest.config.json': JSON.stringify({
    testEnvironment: 'jsdom',
    cacheDirectory: '<rootDir>/node_modules/.cache/jest',
    setupFilesAfterEnv: ['whatwg-fetch', '@testing-library/jest-dom'],
    transform: {
      '\\.js$': [
        'babel-jest',
        {
          presets: [
            ['@babel/preset-env', { targets: { node: 'current' } }],
            ['@babel/preset-react', { runtime: 'automatic' }],
          ],
        },
      ],
    },
  }),
  'vitest.config.mjs': `export default {
    esbuild: { loader: 'jsx', include: /\\.js$/, exclude: [], jsx: 'automatic' },
    test: { environment: 'jsdom', globals: true, setupFiles: ['./vitest-setup.mjs'] },
  };`,
  'vitest-setup.mjs': `import '@testing-library/jest-dom';
    import { fetch } from 'whatwg-fetch';
    Object.assign(globalThis, { fetch, jest: vi });`,
};

/** Imports examples/lab into `dir`, writes a class of whole projects in `class/`, and installs the other runners. */
export async function writeLabClass(dir: string, size: number): Promise<string[]> {
  const [assignment, solution] = [path.join(EXAMPLE, 'assignment'), path.join(EXAMPLE, 'solution')];
  mkdirSync(path.join(dir, 'exercises'), { recursive: true });
  await runTimed([KATA, 'import', assignment, '--id', LAB_ID, '--solution', solution], { cwd: dir });
  for (const [name, text] of Object.entries(RUNNERS)) writeFileSync(path.join(dir, name), text);
  await runTimed([process.env.npm_execpath!, 'install', '--ignore-scripts'], { cwd: dir });

  const students = studentNames(size);
  let bugs = 0;
  for (const [index, student] of students.entries()) {
    const project = path.join(dir, 'class', student);
    const kind = MIX[index % MIX.length];
    copyTree(assignment, project);
    if (kind === 'untouched') continue;
    const [buggy, find, replace] = kind === 'wrong' ? BUGS[bugs++ % BUGS.length]! : [];
    for (const name of ['App.js', 'Book.js']) {
      const code = readFileSync(path.join(solution, 'src', name), 'utf8');
      // No two students' files are the same, so no tool can reuse what it compiled for another.
      writeFileSync(
        path.join(project, 'src', name),
        `// ${student}\n${name === buggy ? code.replace(find!, replace!) : code}`,
      );
    }
  }
  return students;
}
