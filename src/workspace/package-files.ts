import { existsSync } from 'node:fs';
import path from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import { LOCKFILE, lockedTree } from '../grading/bundle/packages/locked-tree.ts';
import { PINS } from '../grading/bundle/packages/on-demand.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../grading/catalog/roots.ts';
import { jsonText } from '../reports/json.ts';
import { copyOf, type FileSet } from './file-set.ts';
import { pinsFor } from './kata-needs.ts';

/** A list of what goes in, so that a folder added to the project later cannot give an answer away. */
const HARNESS = [
  'LICENSE',
  'scripts/kata.js',
  'scripts/built-cli.js',
  'src',
  'exercises/README.md',
  'templates/workspace',
  'templates/ci',
];

/** The scaffold, and the docs that messages name. These quote no kata's solution, and the other docs do. */
const FOR_TEACHERS = [
  'templates/kata',
  'docs/authoring.md',
  'docs/kit.md',
  'docs/labs.md',
  'docs/courses.md',
];

/** A copy of this package that knows only `katas`. The caller adds their graders, whole or cut down. */
export function packageFiles(
  katas: readonly Kata[],
  { solutions, isPack }: { solutions: boolean; isPack?: boolean },
): FileSet {
  const {
    scripts: _scripts,
    devDependencies: _dev,
    files: _files,
    ...manifest
  } = packageJson as Record<string, unknown>;
  const files: FileSet = [
    ['package.json', jsonText({ ...manifest, ...pinsFor(katas, isPack) })],
    ...HARNESS.flatMap(own),
    ...katas.flatMap(({ id, paths }) => copyOf(paths.brief, `exercises/${id}/README.md`)),
  ];
  // What is fetched on demand comes at the versions that were tested too.
  const packages = lockedTree(Object.keys(PINS));
  if (packages) files.push([LOCKFILE, JSON.stringify({ packages })]);
  if (solutions) {
    files.push(
      ...ownIfAny('docs'),
      ...katas
        .filter(({ paths }) => existsSync(paths.solution))
        .flatMap(({ id, paths }) => copyOf(paths.solution, `solutions/${id}`)),
    );
  }
  return files;
}

/** A workspace has the lessons, and a pack has none. */
export function lessonFiles(katas: readonly Kata[]): FileSet {
  return katas
    .filter(({ paths }) => existsSync(paths.lesson))
    .flatMap(({ id, paths }) => copyOf(paths.lesson, `exercises/${id}/LESSON.md`));
}

/** What a workspace's copy has beyond a pack's, so that katas can be written there. */
export function teacherFiles(): FileSet {
  return FOR_TEACHERS.flatMap(ownIfAny);
}

/** This copy may itself be a pack's. */
function ownIfAny(name: string): FileSet {
  return existsSync(path.join(PACKAGE_ROOT, name)) ? own(name) : [];
}

function own(name: string): FileSet {
  return copyOf(path.join(PACKAGE_ROOT, name), name);
}
