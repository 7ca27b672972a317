import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { runEsbuild } from '../run-esbuild.ts';
import { openExports } from '../test-files/compile-module.ts';
import { isTestsSide, throughView } from '../test-files/through-view.ts';

const ASSETS = 'css scss less woff woff2 ttf otf eot svg png jpg jpeg gif webp avif cur node wasm'.split(' ');

export const PACKAGE_BUILD: BuildOptions = {
  absWorkingDir: PACKAGE_ROOT,
  outdir: 'out',
  format: 'cjs',
  platform: 'browser',
  mainFields: ['browser', 'main', 'module'],
  conditions: [],
  define: { 'process.env.NODE_ENV': '"test"', 'import.meta': '{}' },
  loader: { '.js': 'jsx', ...Object.fromEntries(ASSETS.map((ending) => [`.${ending}`, 'empty'])) },
  supported: { 'dynamic-import': false, hashbang: false },
  treeShaking: false,
  legalComments: 'none',
};

const apart: Plugin = {
  name: 'apart',
  setup: (build) =>
    build.onResolve({ filter: /^/ }, ({ path: written, kind }) => ({
      path: written,
      external: kind !== 'entry-point',
    })),
};

/** Each file as CommonJS, with its imports as they are written. */
export async function compilePackageFiles(files: string[]): Promise<string[]> {
  const texts = files.map((file) => readFileSync(file, 'utf8'));
  const codes: string[] = texts.map((text) => `module.exports = ${text}`);
  for (const isWatched of [false, true]) {
    const chosen = [...files.keys()].filter(
      (at) => !files[at]!.endsWith('.json') && isTestsSide(files[at]!, texts[at]!) === isWatched,
    );
    if (chosen.length === 0) continue;
    const { outputFiles } = await runEsbuild({
      ...PACKAGE_BUILD,
      entryPoints: Object.fromEntries(chosen.map((at) => [at, files[at]!])),
      supported: { ...PACKAGE_BUILD.supported, 'optional-chain': !isWatched },
      plugins: [apart],
    });
    for (const { path: output, text } of outputFiles) {
      const code = openExports(text.replace(/^#!/, '//'));
      codes[Number.parseInt(path.basename(output))] = isWatched ? throughView(code) : code;
    }
  }
  return codes;
}
