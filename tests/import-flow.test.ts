import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../src/grading/catalog/roots.ts';
import { scratch } from './scratch.ts';

const WINGS = ['student', 'classroom', 'interview', 'authoring'];
/** A folder may import from the floors below its own. */
const FLOORS = [['cli'], WINGS, ['workspace'], ['reports'], ['grading'], ['disk', 'loopback'], ['text']];

/** The files that the project's linter refuses under `rule`. */
function refused(rule, files) {
  const configs = ['.oxlintrc.json', '.oxlint-flow.jsonc'].map((name) => [
    name,
    readFileSync(path.join(PACKAGE_ROOT, name)),
  ]);
  const cwd = scratch({ ...Object.fromEntries(configs), ...files });
  const oxlint = path.join(PACKAGE_ROOT, 'node_modules', 'oxlint', 'bin', 'oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format', 'json'], { cwd, encoding: 'utf8' });
  const found = JSON.parse(stdout).diagnostics.filter(({ code }) => code.includes(rule));
  return found.map(({ filename }) => filename.replaceAll('\\', '/')).sort();
}

/** Each `[from, to, isAllowed]` is tried as an import of a type, and as one that loads late. */
function expectFlow(pairs) {
  const probes = pairs.flatMap(([from, to, isAllowed], index) => {
    const target = path.posix.relative(from, `${to}/target.ts`);
    return [`export type { Target } from '${target}';`, `await import('${target}');`].map((code, form) => ({
      name: `${from}/to-${path.posix.basename(to)}-${index}-${form}.ts`,
      code,
      isAllowed,
    }));
  });
  const files = Object.fromEntries(probes.map(({ name, code }) => [name, code]));
  const forbidden = probes.flatMap(({ name, isAllowed }) => (isAllowed ? [] : name));
  expect(refused('no-restricted-imports', files)).toEqual(forbidden.sort());
}

test('every folder of src/ has a floor, and may import only downwards', () => {
  const folders = FLOORS.flat();
  expect(
    readdirSync(path.join(PACKAGE_ROOT, 'src'))
      .filter((name) => !name.startsWith('.'))
      .sort(),
  ).toEqual(folders.toSorted());
  const floor = (name) => FLOORS.findIndex((names) => names.includes(name));
  const mayImport = (from, to) => floor(from) < floor(to) || (from === 'interview' && to === 'student');
  // A folder with a rule of its own must repeat its parent's, so each is tried.
  const places = folders.flatMap((from) =>
    ['.', ...readdirSync(path.join(PACKAGE_ROOT, 'src', from)).filter((name) => !name.includes('.'))].map(
      (inner) => [from, path.posix.join('src', from, inner)],
    ),
  );
  const isSealed = (place) => /grading\/(kit|browser)/.test(place);
  expectFlow(
    places.flatMap(([from, place]) => [
      ...folders
        .filter((to) => to !== from)
        .map((to) => [place, `src/${to}`, mayImport(from, to) && !isSealed(place)]),
      ...['graders/toggle', 'scripts', 'tests'].map((to) => [place, to, false]),
    ]),
  );
});

test('within a folder, imports go one way', () => {
  const downwards = [
    ['cli/declarations', 'cli/commands'],
    ['student/watch', 'student/preview'],
    ['student/preview', 'student/saves'],
    ['student/watch', 'student/progress'],
    ['grading/engine', 'grading/bundle'],
    ['grading/bundle', 'grading/intake'],
    ['grading/engine', 'grading/results'],
    ['grading/engine', 'grading/kit'],
    ['grading/kit', 'grading/browser'],
  ];
  expectFlow(
    downwards.flatMap(([upper, lower]) => [
      [`src/${upper}`, `src/${lower}`, true],
      [`src/${lower}`, `src/${upper}`, false],
    ]),
  );
});

test("a grader imports neither from another kata's folder nor from src/", () => {
  expectFlow([
    ['graders/toggle', 'graders/stopwatch', false],
    ['graders/toggle', 'src/grading/kit', false],
    ['graders/toggle/starter/parts', 'graders/toggle/starter', true],
  ]);
});

test('a circle is refused, even one of types', () => {
  const files = {
    'src/text/a.ts': `import type { B } from './b.ts'; export type A = B[];`,
    'src/text/b.ts': `import type { A } from './a.ts'; export interface B { inner: A }`,
    'src/text/c.ts': `export type { A } from './a.ts';`,
  };
  expect(refused('no-cycle', files)).toEqual(['src/text/a.ts', 'src/text/b.ts']);
});
