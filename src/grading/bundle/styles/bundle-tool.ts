import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { cachedFile } from '../cache.ts';
import { ownPackage } from '../packages/installed.ts';
import { type Patch, patchPlugin } from '../patches.ts';
import { runEsbuild } from '../run-esbuild.ts';
import type { ToolName } from './style-job.ts';

/** What a tool would read files, load configs or hash with. A tool is given all that it may read. */
const withoutNode: Plugin = {
  name: 'without-node',
  setup(build) {
    const filter = /^(node:.*|fs|path|url|os|crypto|util|stream|tty|module|source-map-js)$/;
    build.onResolve({ filter }, () => ({ path: 'nothing', namespace: 'nothing' }));
    build.onLoad({ filter: /^/, namespace: 'nothing' }, () => ({ contents: 'module.exports = {};' }));
  },
};

/** Sass makes a few small functions from strings, which a worker forbids. */
const SASS_WITHOUT_EVAL: Patch = {
  file: 'sass/sass.dart.js',
  find: /new self\.Function\("(\w*)", (["'])((?:\\.|(?!\2).)*)\2\)/g,
  replace: (_, parameter, __, body) =>
    `(function (${parameter}) {${body.replaceAll('\\n', '\n').replace(/\\(["'])/g, '$1')}})`,
};

function preflightPatch(): Patch {
  const css = readFileSync(
    path.join(ownPackage('tailwindcss-3')!.dir, 'lib', 'css', 'preflight.css'),
    'utf8',
  );
  return {
    file: 'tailwindcss-3/lib/corePlugins.js',
    find: /_fs\.default\.readFileSync\(.*?"utf8"\)/g,
    replace: () => JSON.stringify(css),
  };
}

export function toolFile(tool: ToolName): Promise<string> {
  return bundledTool(tool, `styles/tools/${tool}.ts`);
}

/** Sass, Tailwind or TypeScript as one script that needs nothing of Node, built once per install. It sets `tool`. */
export function bundledTool(tool: string, entry: string): Promise<string> {
  return cachedFile(`${tool}.tool.js`, async () => {
    const { outputFiles } = await runEsbuild({
      entryPoints: [`./src/grading/bundle/${entry}`],
      absWorkingDir: PACKAGE_ROOT,
      format: 'iife',
      globalName: 'tool',
      platform: 'browser',
      minifyWhitespace: true,
      legalComments: 'none',
      plugins: [withoutNode, patchPlugin([preflightPatch(), SASS_WITHOUT_EVAL])],
    });
    return outputFiles[0]!.text;
  });
}
