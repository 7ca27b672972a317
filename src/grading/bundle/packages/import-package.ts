import { isBuiltin } from 'node:module';
import type { OnResolveArgs, OnResolveResult, PluginBuild } from 'esbuild';
import type { Project } from '../../intake/project/project.ts';
import type { Generated } from '../modules/generated.ts';
import { type PackagePath, packagePathOf, SHARED_PACKAGES } from './allowed.ts';
import { barrelSuffix } from './barrels.ts';
import { packageSheet } from './package-sheet.ts';
import type { PackageUse } from './package-use.ts';
import { standInFor, standInForDevtools } from './stand-ins.ts';

/** What a build is for: a check, a real browser, Tailwind's config, or only a list of the work's style sheets. */
export type Purpose = 'grader' | 'browser' | 'config' | 'survey';

export interface Importing {
  use: PackageUse;
  project: Project;
  purpose: Purpose;
  generated: Generated;
  tailwind: number | undefined;
}

/** A second copy of one of these would have contexts of its own, so other packages get ours. */
const ONE_COPY =
  /^(react|react-dom|react-router|react-router-dom|react-hook-form|@tanstack\/react-query)($|\/)/;

/** Answers the work's import of a package. */
export async function importPackage(
  build: PluginBuild,
  { name, subpath }: PackagePath,
  kind: OnResolveArgs['kind'],
  importing: Importing,
): Promise<OnResolveResult> {
  const { use, project, purpose, generated, tailwind } = importing;
  const specifier = name + subpath;
  const leftOut = { path: specifier, external: true };
  if (SHARED_PACKAGES.includes(name)) {
    // Which React runs is settled once the work is built, in choose-react.ts.
    if (project.pins.has(name) && name !== 'react') use.take(name);
    // Zod 4's package holds Zod 3 too.
    const isZod3 = specifier === 'zod' && project.pins.get('zod') === 3;
    return importShared(isZod3 ? 'zod/v3' : specifier, kind, importing);
  }
  const devtools = standInForDevtools(specifier);
  const standIn =
    devtools && (purpose === 'grader' || !use.packages.find(name)) ? devtools : standInFor(specifier);
  if (standIn) return generated.add(specifier, standIn);
  if (purpose === 'survey') return leftOut;
  const why = use.whyNever(name);
  if (why) return { errors: [{ text: why }] };
  if (name === 'tailwindcss' && !use.need(name)) return leftOut;
  const installed = name === 'tailwindcss' ? use.packages.find(name, tailwind) : use.take(name);
  if (!installed) return leftOut;

  const found =
    kind === 'import-rule'
      ? { path: packageSheet(installed, subpath) }
      : await build.resolve(installed.installedAs + subpath, {
          kind,
          resolveDir: installed.from,
          namespace: 'file',
          pluginData: 'settled',
        });
  if (found.path) {
    const sideEffects = 'sideEffects' in found ? found.sideEffects : undefined;
    return { path: found.path, sideEffects, suffix: barrelSuffix(found.path, specifier) };
  }
  if (use.mismatch(name)) use.want(name);
  const text = `${use.mismatch(name) ?? ''} "${specifier}" cannot be imported: ${name} ${installed.version} has no such part. Check the import against the package's docs.`;
  return { errors: [{ text: text.trim() }] };
}

/** Gives packages on disk our React and the majors that the project pins, and leaves the rest to esbuild. */
export function shareWithPackages(build: PluginBuild, importing: Importing): void {
  build.onResolve({ filter: ONE_COPY, namespace: 'file' }, ({ path, kind }) =>
    packagePathOf(path) ? importShared(path, kind, importing) : undefined,
  );
  const { use, project } = importing;
  // A pinned major that is installed later takes over other packages' imports too.
  for (const name of project.pins.keys()) use.packages.basis.inputs.add(`package:${name}`);
  for (const { name, installedAs, major, from } of project.pins.size > 0 ? use.packages.owners : []) {
    if (installedAs === name || project.pins.get(name) !== major) continue;
    build.onResolve(
      { filter: new RegExp(`^${name.replaceAll('.', '\\.')}($|/)`), namespace: 'file' },
      ({ path, kind }) =>
        build.resolve(installedAs + path.slice(name.length), { kind, resolveDir: from, namespace: 'file' }),
    );
  }
}

/** For Tailwind's plugins: the Tailwind in use, and an empty module for each part of Node. */
export function shareWithPlugins(build: PluginBuild, importing: Importing): void {
  build.onResolve({ filter: /^[^.]/, namespace: 'file' }, ({ path, kind, pluginData }) => {
    if (isBuiltin(path)) return emptyModule(importing.generated);
    const asPackage = pluginData ? undefined : packagePathOf(path);
    return asPackage?.name === 'tailwindcss' ? importPackage(build, asPackage, kind, importing) : undefined;
  });
}

export function emptyModule(generated: Generated): OnResolveResult {
  return generated.add('empty', { contents: 'module.exports = {};', loader: 'js' });
}

function importShared(
  path: string,
  kind: OnResolveArgs['kind'],
  { purpose, generated }: Importing,
): OnResolveResult {
  if (purpose !== 'browser' || kind !== 'require-call') return { path, external: true };
  // A browser has no `require`.
  const from = JSON.stringify(path);
  const contents = `import * as all from ${from}; export * from ${from}; export default all.default ?? all;`;
  return generated.add(`required ${path}`, { contents, loader: 'js' });
}
