import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { Basis, type Input } from '../basis.ts';
import { cachedFile } from '../cache.ts';
import { InputStates } from '../input-states.ts';
import { isSharedPackage, packagePathOf } from './allowed.ts';
import { type Patch, patchPlugin } from '../patches.ts';
import { PROBES } from './probes.ts';
import { runEsbuild } from '../run-esbuild.ts';

/** What every page loads, whatever the work imports. */
const ALWAYS = ['react', '@testing-library/react/pure'];
const FROM_GRADER = '@testing-library/dom';
/** Subpaths that share inner files go in one bundle, or each would get its own copy of a context. */
const GROUPS = [
  ['react-router', 'react-router/dom'],
  ['zod', 'zod/v3', 'zod/v4', 'zod/v4/core', 'zod/v4/mini', 'zod/v4-mini', 'zod/mini'],
];

/** React takes a stack trace for each element that is made, which only its developer tools read. */
const NO_OWNER_STACKS: Patch[] = ['react', 'react-jsx-runtime'].map((name) => ({
  file: `react/cjs/${name}.development.js`,
  find: '1e4 > ReactSharedInternals.recentlyCreatedOwnerStacks++',
  replace: 'false',
}));

/** A bundle's first line. */
interface Header {
  /** The other bundles that it needs. */
  imports: string[];
  /** What it was made from. Our pins do not hold a package's own dependencies and peers still. */
  inputs: Input[];
  digest: string;
}

interface BundledPackage extends Header {
  file: string;
}

/** A subpath that an allowed package does not have, or that needs a package which is not allowed. */
export class UnusablePackage extends Error {}

const bundled = new Map<string, Promise<BundledPackage>>();

/** Bundles these packages and all that they need, again only when those change, and gives each one's file. */
export async function bundleShared(
  specifiers: readonly string[],
  basis?: Basis,
): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  const seen = new Set([FROM_GRADER]);
  const add = async (specifier: string): Promise<void> => {
    if (seen.has(specifier)) return;
    seen.add(specifier);
    const group = GROUPS.find((members) => members.includes(specifier)) ?? [specifier];
    if (!bundled.has(group[0]!)) bundled.set(group[0]!, bundleGroup(group));
    const { file, imports, inputs } = await bundled.get(group[0]!)!.catch((error: unknown) => {
      // It may need an optional package that is yet to be installed.
      bundled.delete(group[0]!);
      if (basis) basis.isRepeatable = false;
      throw error;
    });
    basis?.add({ inputs, isRepeatable: true });
    for (const member of group) files[member] = file;
    await Promise.all(imports.map(add));
  };
  await Promise.all([...ALWAYS, ...specifiers].map(add));
  return files;
}

async function bundleGroup(group: string[]): Promise<BundledPackage> {
  const name = group[0]!.replaceAll('/', '+').slice(0, 100);
  const file = await cachedFile(`${name}.js`, () => buildGroup(group), isStale);
  return { file, ...headerOf(file) };
}

function headerOf(file: string): Header {
  const bytes = readFileSync(file);
  return JSON.parse(bytes.toString('utf8', '//'.length, bytes.indexOf('\n'))) as Header;
}

function isStale(file: string): boolean {
  const { inputs, digest } = headerOf(file);
  return new InputStates(PACKAGE_ROOT).digest(inputs) !== digest;
}

async function buildGroup(group: string[]): Promise<string> {
  const imports = new Set<string>();
  const boundaries: Plugin = {
    name: 'boundaries',
    setup(plugin) {
      plugin.onResolve({ filter: /^[^.]/ }, async ({ path, pluginData }) => {
        if (pluginData === 'inside') return undefined;
        if (group.includes(path)) {
          // Always the module build, since `require` would pick a second, CommonJS copy.
          const options = {
            kind: 'import-statement',
            resolveDir: PACKAGE_ROOT,
            pluginData: 'inside',
          } as const;
          const { path: file, errors, sideEffects } = await plugin.resolve(path, options);
          return { path: file, errors, sideEffects };
        }
        if (!isSharedPackage(path) && path !== FROM_GRADER) return undefined;
        imports.add(path);
        return { path, external: true };
      });
    },
  };
  const table = group.map((name) => `${JSON.stringify(name)}: () => require(${JSON.stringify(name)})`);
  const { outputFiles, metafile } = await runEsbuild({
    stdin: { contents: `module.exports = { ${table.join(', ')} };`, resolveDir: PACKAGE_ROOT },
    absWorkingDir: PACKAGE_ROOT,
    format: 'cjs',
    platform: 'browser',
    conditions: ['development', 'module'],
    define: { 'process.env.NODE_ENV': '"development"' },
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    legalComments: 'none',
    plugins: [boundaries, patchPlugin([...PROBES, ...NO_OWNER_STACKS])],
  }).catch((error: Error) => {
    if (!error.message.includes('Could not resolve')) throw error;
    throw new UnusablePackage(
      `"${group[0]}" cannot be imported: its package has no such part, or that part needs a package which is not allowed. Check the import against the package's docs.`,
    );
  });
  const basis = new Basis();
  basis.addBuild(metafile);
  basis.addImport(packagePathOf(group[0]!)!.name, PACKAGE_ROOT);
  const inputs = [...basis.inputs];
  const header: Header = {
    imports: [...imports],
    inputs,
    digest: new InputStates(PACKAGE_ROOT).digest(inputs),
  };
  return `//${JSON.stringify(header)}\n${outputFiles[0]!.text}`;
}
