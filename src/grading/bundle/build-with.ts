import path from 'node:path';
import type { BuildOptions, Loader } from 'esbuild';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { fileOnDisk } from './basis.ts';
import { runEsbuild } from './run-esbuild.ts';
import { type Serving, workPlugin } from './work-plugin.ts';

/** A package led to a file that is no package's. */
export class OutsidePackages extends Error {}

const loaders = (endings: string, loader: Loader): [string, Loader][] =>
  endings.split(' ').map((ending) => [`.${ending}`, loader]);
const PACKAGE_ASSETS = Object.fromEntries([
  ...loaders('woff woff2 ttf otf eot', 'empty'),
  ...loaders('svg png jpg jpeg gif webp avif cur', 'dataurl'),
]);

/** How large the packages that work imports are taken to be. */
const PACKAGE_BYTES = 32 * 1024 * 1024;

/** Builds a submission, and holds it to its own files and those of packages. */
export async function buildWith(serving: Serving, options: BuildOptions): ReturnType<typeof runEsbuild> {
  const { packages } = serving.use;
  const own = [...serving.work.files.values()].reduce((sum, { length }) => sum + length, 0);
  const settings: BuildOptions = {
    entryPoints: { work: 'entry' },
    absWorkingDir: PACKAGE_ROOT,
    outdir: 'out',
    platform: 'browser',
    jsx: 'automatic',
    conditions: ['development', 'module'],
    loader: PACKAGE_ASSETS,
    legalComments: 'none',
    plugins: [workPlugin(serving)],
    ...options,
  };
  const result = await runEsbuild(settings, () => own + (packages.isUsed ? PACKAGE_BYTES : 0));
  packages.basis.addBuild(result.metafile);
  const onDisk = Object.keys(result.metafile.inputs).flatMap((name) => fileOnDisk(PACKAGE_ROOT, name) ?? []);
  // esbuild has followed every link, so one file vouches for its folder.
  const samples = new Map(onDisk.map((file) => [path.dirname(file), file]));
  if (![...samples.values()].every((file) => packages.holds(file))) {
    throw new OutsidePackages();
  }
  return result;
}
