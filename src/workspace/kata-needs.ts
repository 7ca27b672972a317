import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ALLOWED_PACKAGES } from '../grading/bundle/packages/allowed.ts';
import {
  exactVersion,
  FOR_TEST_FILES,
  OPTIONAL_PACKAGES,
  packagesBehind,
  PINS,
  TOOL_PACKAGES,
  withCompanions,
} from '../grading/bundle/packages/on-demand.ts';
import { LAB_LOCKFILE } from '../grading/bundle/stack/lab-stack.ts';
import type { Lockfile } from '../grading/bundle/stack/npm-install.ts';
import { dependenciesOf, isTreeless } from '../grading/bundle/stack/stack.ts';
import { isSass, tailwindOf } from '../grading/bundle/styles/sheet-kinds.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { isScript } from '../grading/intake/file-names.ts';
import { textAt } from '../grading/intake/project/paths.ts';
import { readProject } from '../grading/intake/project/read-project.ts';
import { runsTestFiles } from '../grading/intake/starter.ts';
import type { Files } from '../grading/intake/work.ts';
import { copyOf } from './file-set.ts';

/** What a brief calls a package, where that is not its name. */
const SPOKEN: [words: RegExp, packages: string[]][] = [
  [/\bbase ui\b/i, ['@base-ui/react']],
  [/\bcva\b/i, ['class-variance-authority']],
  [/\blucide\b/i, ['lucide-react']],
  [/\bradix\b/i, ['radix-ui']],
  [/\breact compiler\b/i, [TOOL_PACKAGES['react-compiler']]],
  [/\bredux toolkit\b/i, ['@reduxjs/toolkit']],
  [/\bs[ac]ss\b/i, [TOOL_PACKAGES.sass]],
  [/\bshadcn\b/i, ['class-variance-authority', 'clsx', 'radix-ui', 'tailwind-merge', 'tailwindcss']],
  [/\btailwind\b/i, [TOOL_PACKAGES['tailwind-4']]],
  [/\btanstack virtual\b/i, ['@tanstack/react-virtual']],
  ...ALLOWED_PACKAGES.map((name): [RegExp, string[]] => [
    new RegExp(`(?<![\\w-])${name.replaceAll('-', '[- ]')}(?![\\w-])`, 'i'),
    [name],
  ]),
];

/** What a pack's `npm test` runs on. */
const FOR_PACKS = ['@testing-library/jest-dom', 'vitest'];

const known = new WeakMap<Kata, string[]>();

/** Our dependencies, parted into those that a workspace of these katas installs and those that it fetches when asked. */
export function pinsFor(
  katas: readonly Kata[],
  isPack = false,
): Record<'dependencies' | 'onDemand', Record<string, string>> {
  const needed = withCompanions([...katas.flatMap(kataNeeds), ...(isPack ? FOR_PACKS : [])]);
  const pins = Object.entries(PINS).sort(([a], [b]) => a.localeCompare(b, 'en'));
  // A range is a version that the clone's owner chose.
  const waiting = pins.filter(
    ([name, pin]) => OPTIONAL_PACKAGES.includes(name) && !needed.includes(name) && exactVersion(pin),
  );
  return {
    dependencies: Object.fromEntries(pins.filter((pin) => !waiting.includes(pin))),
    onDemand: Object.fromEntries(waiting),
  };
}

/** The packages of our list that the brief and hints name, or that the starter, grader, preview or reference use. */
function kataNeeds(kata: Kata): string[] {
  if (known.has(kata)) return known.get(kata)!;
  const { paths, checks } = kata;
  const told = [readFileSync(paths.brief, 'utf8'), ...checks.flatMap(({ hints }) => hints)]
    .join(' ')
    .replace(/\s+/g, ' ');
  const starter = filesIn(paths.starter);
  const reference = filesIn(paths.solution);
  const needs = [
    ...SPOKEN.flatMap(([words, packages]) => (words.test(told) ? packages : [])),
    ...[starter, reference, filesIn(paths.grader)].flatMap(quotedIn),
    ...[starter, new Map([...starter, ...reference])].flatMap(toolsFor),
    ...labBorrows(kata),
    ...(runsTestFiles(kata) ? FOR_TEST_FILES : []),
    // Its faults are listed in YAML.
    ...(kata.pullRequest ? ['yaml'] : []),
  ];
  known.set(kata, needs);
  return needs;
}

/** Samples are for `kata verify`, which fetches everything. */
function filesIn(dir: string): Files {
  const names = existsSync(dir) ? readdirSync(dir) : [];
  return new Map(
    names
      .filter((name) => name !== 'samples' && name !== 'node_modules')
      .flatMap((name) => copyOf(path.join(dir, name), name))
      .map(([name, content]) => [name, Buffer.from(content)]),
  );
}

/** A name in quotes covers an import, a mock, and a style sheet's `@plugin`. */
function quotedIn(files: Files): string[] {
  return [...files.keys()]
    .filter((file) => isScript(file) || /\.(css|s[ac]ss)$/i.test(file))
    .flatMap((file) => textAt(files, file).match(/(?<=['"])[@\w][\w./-]*(?=['"])/g) ?? [])
    .flatMap(packagesBehind);
}

function toolsFor(files: Files): string[] {
  const { project } = readProject(files, '');
  const tailwind = tailwindOf({ files, project });
  return [
    ...([...files.keys()].some(isSass) ? [TOOL_PACKAGES.sass] : []),
    ...(tailwind ? [TOOL_PACKAGES[`tailwind-${tailwind}`]] : []),
    ...(project.compilerMode ? [TOOL_PACKAGES['react-compiler']] : []),
  ];
}

/** A lab whose lockfile has no tree runs on our copies. Any other fetches its own. */
function labBorrows({ paths }: Kata): string[] {
  const file = path.join(paths.grader, LAB_LOCKFILE);
  if (!existsSync(file)) return [];
  const lock = JSON.parse(new TextDecoder().decode(readFileSync(file))) as Lockfile;
  return isTreeless(lock) ? Object.keys(dependenciesOf(lock)) : [];
}
