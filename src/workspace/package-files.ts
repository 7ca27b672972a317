import { existsSync } from 'node:fs';
import path from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import type { Kata } from '../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../grading/catalog/roots.ts';
import { jsonText } from '../reports/json.ts';
import { copyOf, type FileSet } from './file-set.ts';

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

/** The docs quote solutions, and the scaffold for new katas holds one. */
const WITH_ANSWERS = ['docs', 'templates'];

/** A copy of this package that knows only `katas`. The caller adds their graders, whole or cut down. */
export function packageFiles(katas: readonly Kata[], { solutions }: { solutions: boolean }): FileSet {
  const {
    scripts: _scripts,
    devDependencies: _dev,
    files: _files,
    ...manifest
  } = packageJson as Record<string, unknown>;
  const files: FileSet = [
    ['package.json', jsonText(manifest)],
    ...HARNESS.flatMap(own),
    ...katas.flatMap(({ id, paths }) => copyOf(paths.brief, `exercises/${id}/README.md`)),
  ];
  if (solutions) {
    files.push(
      ...WITH_ANSWERS.filter((name) => existsSync(path.join(PACKAGE_ROOT, name))).flatMap(own),
      ...katas
        .filter(({ paths }) => existsSync(paths.solution))
        .flatMap(({ id, paths }) => copyOf(paths.solution, `solutions/${id}`)),
    );
  }
  return files;
}

function own(name: string): FileSet {
  return copyOf(path.join(PACKAGE_ROOT, name), name);
}
