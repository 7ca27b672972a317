// A workspace's copy of this package depends only on what its katas need. Its package.json pins the rest under
// `onDemand`. A clone, and a copy that was installed from a tarball or from git, has no such field.
import packageJson from '../../../../package.json' with { type: 'json' };
import { ALLOWED_PACKAGES, packagePathOf } from './allowed.ts';

/** What this copy was installed without, each with its pin. */
export const ON_DEMAND: ReadonlyMap<string, string> = new Map(
  Object.entries((packageJson as { onDemand?: Record<string, string> }).onDemand ?? {}),
);

/** Every dependency, installed or not. */
export const PINS: Record<string, string> = { ...packageJson.dependencies, ...Object.fromEntries(ON_DEMAND) };

/** The package behind each compiler that work may need. */
export const TOOL_PACKAGES = {
  sass: 'sass',
  'tailwind-3': 'tailwindcss-3',
  'tailwind-4': 'tailwindcss',
  'react-compiler': 'babel-plugin-react-compiler',
} as const;

export const CLASS_TOOLS: string[] = [
  '@dodona/dolos-core',
  'csv-parse',
  'csv-stringify',
  'hucre',
  'temporal-polyfill',
  'yaml',
];

/** What only a test file imports. Vitest itself is for the editor's types, and for running tests by hand. */
export const FOR_TEST_FILES: string[] = [
  '@testing-library/jest-dom',
  'assert-browserify',
  'events-browserify',
  'stream-browserify',
  'url-browserify',
  'util-browserify',
  'vitest',
];

/** What a package comes with: its peers, which npm would take at any version, and the other parts of a tool. */
const BRINGS = new Map([
  ['@hookform/resolvers', ['react-hook-form']],
  ['@reduxjs/toolkit', ['immer', 'react-redux', 'redux']],
  ['babel-plugin-react-compiler', ['@babel/generator', '@babel/traverse']],
  ['react-redux', ['redux']],
  ['tailwindcss', ['@tailwindcss/oxide', 'tailwindcss-animate']],
  ['tailwindcss-3', ['tailwindcss']],
  ['tailwindcss-animate', ['tailwindcss']],
]);

/** Work may import these, and the harness runs on them too. */
const IN_EVERY_INSTALL = [
  '@tanstack/react-query',
  'react',
  'react-dom',
  'react-router',
  'react-router-dom',
  'zod',
];

/** What a workspace goes without, unless one of its katas needs it. */
export const OPTIONAL_PACKAGES: string[] = withCompanions([
  ...ALLOWED_PACKAGES.filter((name) => !IN_EVERY_INSTALL.includes(name)),
  ...Object.values(TOOL_PACKAGES),
  ...FOR_TEST_FILES,
  ...CLASS_TOOLS,
  '@stryker-mutator/instrumenter',
]);

export function withCompanions(names: readonly string[]): string[] {
  const all = new Set(names);
  for (const name of all) for (const other of BRINGS.get(name) ?? []) all.add(other);
  return [...all].sort();
}

/** The package of our list that an import of `name` needs. Radix's older spelling has a package for each part. */
export function providerOf(name: string): string | undefined {
  if (ALLOWED_PACKAGES.includes(name)) return name;
  return name.startsWith('@radix-ui/react-') ? 'radix-ui' : undefined;
}

/** The packages of our list that an import needs. */
export function packagesBehind(specifier: string): string[] {
  const provider = providerOf(packagePathOf(specifier)?.name ?? '');
  if (provider === undefined) return [];
  return specifier === 'zustand/middleware/immer' ? [provider, 'immer'] : [provider];
}

/** The version in a pin such as `1.2.3` or `npm:other@1.2.3`. Nothing for a range. */
export function exactVersion(pin: string): string | undefined {
  return /^(?:npm:.+@)?(\d+\.\d+\.\d+)$/.exec(pin)?.[1];
}

/** As npm takes it. */
export function pinned(name: string): string {
  return `${name}@${PINS[name]}`;
}

/** Those of a result's `missingPackages` that `kata install` adds, by name. */
export function installable(missingPackages: readonly string[] = []): string[] {
  return [...ON_DEMAND.keys()].filter((name) => missingPackages.includes(pinned(name)));
}
