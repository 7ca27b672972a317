import { createHash } from 'node:crypto';
import type { BuildOptions, Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { Basis, placeOf } from '../basis.ts';
import { type CachedBuild, cachedBuild } from '../cached-build.ts';
import { Generated } from '../modules/generated.ts';
import { buildPatched } from '../patches/build-patched.ts';
import { type Patch, PatchMisfit } from '../patches/patch.ts';
import { JSX_RUNTIME, REACT } from '../patches/react.ts';
import { REACT_DOM } from '../patches/react-dom.ts';
import { REACT_DOM_18 } from '../patches/react-dom-18.ts';
import { REACT_HOOK_FORM } from '../patches/react-hook-form.ts';
import { TANSTACK_QUERY } from '../patches/tanstack-query.ts';
import { ZOD } from '../patches/zod.ts';
import { ZUSTAND } from '../patches/zustand.ts';
import { isSharedPackage, packagePathOf } from './allowed.ts';
import type { React18 } from './choose-react.ts';
import type { Installed } from './installed.ts';
import { COMPILER_RUNTIME_18 } from './stand-ins.ts';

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

const PATCHES_18 = new Map<string, Patch[]>([['react-dom', REACT_DOM_18]]);

/** `imports` are the other bundles that it needs. */
type BundledPackage = CachedBuild<{ imports: string[] }>;

/** A subpath that an allowed package does not have, or that needs a package which is not allowed. */
export class UnusablePackage extends Error {}

const bundled = new Map<string, Promise<BundledPackage>>();

/**
 * Bundles these packages and all that they need, again only when those change, and gives each one's file. No bundle
 * holds a React of its own, so given `react18` they all run on that.
 */
export async function bundleShared(
  specifiers: readonly string[],
  basis?: Basis,
  react18?: React18,
): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  const seen = new Set([FROM_GRADER]);
  const add = async (specifier: string): Promise<void> => {
    if (seen.has(specifier)) return;
    seen.add(specifier);
    const group = GROUPS.find((members) => members.includes(specifier)) ?? [specifier];
    const { name } = packagePathOf(specifier)!;
    const copy = name === 'react' || name === 'react-dom' ? react18?.[name] : undefined;
    const key = copy ? `${labelOf(copy)}/${group[0]}` : group[0]!;
    if (!bundled.has(key)) bundled.set(key, bundleGroup(key, group, copy));
    const { file, imports, inputs } = await bundled.get(key)!.catch((error: unknown) => {
      // It may need an optional package that is yet to be installed.
      bundled.delete(key);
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

/** Several workspaces may share one cache, each with a copy of its own. */
function labelOf({ version, dir }: Installed): string {
  return createHash('sha256')
    .update(`${version} ${placeOf(dir)}`)
    .digest('hex')
    .slice(0, 12);
}

async function bundleGroup(key: string, group: string[], copy?: Installed): Promise<BundledPackage> {
  const name = key.replaceAll('/', '+').slice(0, 100);
  return cachedBuild(`${name}.js`, () => buildGroup(group, copy));
}

/** From our own package, or else from the owner's `copy` of it. */
async function buildGroup(
  group: string[],
  copy?: Installed,
): Promise<{ code: string; basis: Basis; facts: { imports: string[] } }> {
  const { name } = packagePathOf(group[0]!)!;
  const { installedAs, from } = copy ?? { installedAs: name, from: PACKAGE_ROOT };
  const imports = new Set<string>();
  const boundaries: Plugin = {
    name: 'boundaries',
    setup(plugin) {
      const generated = new Generated(plugin);
      plugin.onResolve({ filter: /^[^.]/ }, async ({ path, pluginData }) => {
        if (pluginData === 'inside') return undefined;
        if (group.includes(path)) {
          if (copy && path === 'react/compiler-runtime') return generated.add(path, COMPILER_RUNTIME_18);
          // Always the module build, since `require` would pick a second, CommonJS copy.
          const options = {
            kind: 'import-statement',
            resolveDir: from,
            pluginData: 'inside',
          } as const;
          const {
            path: file,
            errors,
            sideEffects,
          } = await plugin.resolve(installedAs + path.slice(name.length), options);
          return { path: file, errors, sideEffects };
        }
        if (!isSharedPackage(path) && path !== FROM_GRADER) return undefined;
        imports.add(path);
        return { path, external: true };
      });
    },
  };
  const table = group.map((one) => `${JSON.stringify(one)}: () => require(${JSON.stringify(one)})`);
  const patches = copy ? PATCHES_18 : PATCHES;
  const required = patches.get(group[0]!) ?? [];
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
  const building = buildPatched([...patches.values()].flat(), options, required);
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
  basis.addImport(installedAs, from);
  return { code: outputFiles[0]!.text, basis, facts: { imports: [...imports] } };
}
