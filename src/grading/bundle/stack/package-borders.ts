import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import type { ImportKind, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { toolFor } from '../../test-runner/tool-names.ts';
import type { Link } from '../../test-runner/types.ts';
import { packagePathOf, SHARED_PACKAGES } from '../packages/allowed.ts';
import { type Installed, installedFrom, ownPackage } from '../packages/installed.ts';
import type { LabPackages } from './lab-packages.ts';

const ONE_COPY = new Set([...SHARED_PACKAGES, '@testing-library/dom']);
const WORKS_OUT_IMPORT = /(?<![\w$.])require\(\s*[a-z_$]/i;

/** Finds the files of one import of a package. Where one of them leads outside, that is put in `outward`, by file. */
export function packageBorders(
  installed: Installed,
  subpath: string,
  packages: LabPackages,
  outward: Map<string, Record<string, Link>>,
): Plugin {
  return {
    name: 'borders',
    setup(build) {
      build.onResolve(
        { filter: /^[^.#]/ },
        async ({ path: written, importer, resolveDir, kind, pluginData }) => {
          if (pluginData) return undefined;
          if (kind === 'entry-point') return entryOf(build, installed, subpath);
          const native = (how: ImportKind): ReturnType<PluginBuild['resolve']> =>
            build.resolve(written, { kind: how, importer, resolveDir, pluginData: true });
          const link = linkOut(written, resolveDir, packages);
          if (!link && (await native(kind)).errors.length === 0) return undefined;
          const other = link
            ? undefined
            : await native(kind === 'require-call' ? 'import-statement' : 'require-call');
          const path = other && (other.path || (await pastExports(build, written, resolveDir)));
          if (path) return { path };
          const fault: Link = `fault:Cannot find module '${written}', which ${installed.name} imports.`;
          outward.set(importer, { ...outward.get(importer), [written]: link ?? fault });
          return { path: written, external: true };
        },
      );
      // Where a file works out what to require, any path or package that it spells out may be meant.
      build.onLoad({ filter: /\.c?js$/ }, ({ path }) => {
        const text = readFileSync(path, 'utf8');
        if (!WORKS_OUT_IMPORT.test(text)) return undefined;
        const spelt = Array.from(text.matchAll(/(?<!require\()['"]([@\w./-]{3,80})['"]/g), ([, one]) => one!);
        const meant = spelt.filter((one) => /^\.\.?\/\w/.test(one) || packages.stack.names.includes(one));
        const tries = [...new Set(meant)].map((one) => `try { require(${JSON.stringify(one)}); } catch {}`);
        return { contents: `${text}\n${tries.join('')}`, loader: 'jsx' };
      });
    },
  };
}

async function entryOf(
  build: PluginBuild,
  { installedAs, from, dir, manifest }: Installed,
  subpath: string,
): Promise<OnResolveResult> {
  // Neither runner reads `browser`, which may name a script that exports nothing.
  const { browser, exports, main } = manifest;
  const hasOwnMain = subpath === '' && typeof browser === 'string' && typeof main === 'string' && !exports;
  const find = (kind: ImportKind): ReturnType<PluginBuild['resolve']> =>
    build.resolve(hasOwnMain ? `./${main}` : installedAs + subpath, {
      kind,
      resolveDir: hasOwnMain ? dir : from,
      pluginData: true,
    });
  // Its CommonJS is mostly one file, where its modules are hundreds.
  const required = await find('require-call');
  const { path, errors } = required.path ? required : await find('import-statement');
  const inner = path || (await pastExports(build, installedAs + subpath, from));
  return inner ? { path: inner } : { errors };
}

/** Until its version 28, Jest let an import reach any file of a package, whatever its `exports` said. */
async function pastExports(build: PluginBuild, specifier: string, from: string): Promise<string> {
  const { name = '', subpath } = packagePathOf(specifier) ?? {};
  const resolveDir = subpath ? installedFrom(from, name)?.dir : undefined;
  return resolveDir ? (await build.resolve(`.${subpath}`, { kind: 'require-call', resolveDir })).path : '';
}

/** What a package's import of another leads to, unless it is simply the copy beside it. */
function linkOut(written: string, from: string, packages: LabPackages): Link | undefined {
  // These two are packages too, and a page has no other.
  const isPackageToo = /^(punycode|string_decoder)$/.test(written) && installedFrom(from, written);
  if (isBuiltin(written) && !isPackageToo) return `tool:node:${written.replace(/^node:/, '')}`;
  const tool = toolFor(written);
  // A package may use what this polyfill exports.
  if (tool && !written.startsWith('regenerator-runtime')) return `tool:${tool}`;
  const name = packagePathOf(written)?.name;
  if (name === undefined) return undefined;
  const near = installedFrom(from, name);
  const isInStack = packages.holds(from);
  // Above a stack lies our own node_modules.
  const isAbsent = !near || (isInStack && !packages.holds(near.dir));
  if (isInStack && !isAbsent) {
    const isTheLabs = near.dir === packages.inStack(name)?.dir;
    return isTheLabs && (ONE_COPY.has(name) || packages.stack.names.includes(name))
      ? `package:${written}`
      : undefined;
  }
  if (ONE_COPY.has(name) && (isAbsent || /react/.test(name) || near.dir === ownPackage(name)?.dir))
    return `package:${written}`;
  return isInStack ? `fault:Cannot find module '${written}'.` : undefined;
}
