import { readFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { Basis, type Input } from '../basis.ts';
import { cachedFile } from '../cache.ts';
import { InputStates } from '../input-states.ts';
import { buildPatched } from '../patches/build-patched.ts';
import { type Patch, PatchMisfit } from '../patches/patch.ts';
import { JSX_RUNTIME, REACT } from '../patches/react.ts';
import { REACT_DOM } from '../patches/react-dom.ts';
import { REACT_HOOK_FORM } from '../patches/react-hook-form.ts';
import { TANSTACK_QUERY } from '../patches/tanstack-query.ts';
import { ZOD } from '../patches/zod.ts';
import { ZUSTAND } from '../patches/zustand.ts';
import { isSharedPackage, packagePathOf } from './allowed.ts';

/** What every page loads, whatever the work imports. */
const ALWAYS = ['react', '@testing-library/react/pure'];
const FROM_GRADER = '@testing-library/dom';
/** Subpaths that share inner files go in one bundle, or each would get its own copy of a context. */
const GROUPS = [
  ['react-router', 'react-router/dom'],
  ['zod', 'zod/v3', 'zod/v4', 'zod/v4/core', 'zod/v4/mini', 'zod/v4-mini', 'zod/mini'],
  ['zustand', 'zustand/vanilla'],
];

/** The patches that a bundle must take, by its first specifier. Any other takes those whose files it loads. */
const PATCHES = new Map<string, Patch[]>([
  ['react', REACT],
  ['react/jsx-runtime', JSX_RUNTIME],
  ['react-dom/client', REACT_DOM],
  ['zod', ZOD],
  ['@tanstack/react-query', TANSTACK_QUERY],
  ['react-hook-form', REACT_HOOK_FORM],
  ['zustand', ZUSTAND],
]);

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
  const required = PATCHES.get(group[0]!) ?? [];
  const options: BuildOptions = {
    stdin: { contents: `module.exports = { ${table.join(', ')} };`, resolveDir: PACKAGE_ROOT },
    absWorkingDir: PACKAGE_ROOT,
    format: 'cjs',
    platform: 'browser',
    conditions: ['development', 'module'],
    define: { 'process.env.NODE_ENV': '"development"' },
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    legalComments: 'none',
    plugins: [boundaries],
  };
  const building = buildPatched([...PATCHES.values()].flat(), options, required);
  const { outputFiles, metafile } = await building.catch((error: Error) => {
    if (!error.message.includes('Could not resolve')) throw error;
    // The pinned version has these parts, so another one is installed.
    if (required[0])
      throw new PatchMisfit(required[0], `"${group[0]}" lacks a part that the pinned version has`);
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
