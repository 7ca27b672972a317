import type { Plugin } from 'esbuild';
import { PACKAGE_ROOT } from '../../catalog/roots.ts';
import { cachedFile } from '../cache.ts';
import { buildPatched } from '../patches/build-patched.ts';
import type { Patch } from '../patches/patch.ts';
import { REACT_COMPILER } from '../patches/react-compiler.ts';
import { SASS } from '../patches/sass.ts';
import { TAILWIND_3 } from '../patches/tailwind-3.ts';
import type { ToolName } from './style-job.ts';

/** What a tool would read files, load configs or hash with. A tool is given all that it may read. */
const withoutNode: Plugin = {
  name: 'without-node',
  setup(build) {
    const filter = /^(node:.*|fs|path|url|os|crypto|util|buffer|stream|tty|module|source-map-js)$/;
    build.onResolve({ filter }, () => ({ path: 'nothing', namespace: 'nothing' }));
    build.onLoad({ filter: /^/, namespace: 'nothing' }, () => ({ contents: 'module.exports = {};' }));
  },
};

const PATCHES: Record<string, Patch[]> = {
  sass: SASS,
  'tailwind-3': TAILWIND_3,
  'react-compiler': REACT_COMPILER,
};

export function toolFile(tool: ToolName): Promise<string> {
  return bundledTool(tool, tool === 'react-compiler' ? `${tool}/tool.ts` : `styles/tools/${tool}.ts`);
}

/** A compiler as one script that needs nothing of Node, built once per install. It sets `tool`. */
export function bundledTool(tool: string, entry: string): Promise<string> {
  return cachedFile(`${tool}.tool.js`, async () => {
    const { outputFiles } = await buildPatched(PATCHES[tool] ?? [], {
      entryPoints: [`./src/grading/bundle/${entry}`],
      absWorkingDir: PACKAGE_ROOT,
      format: 'iife',
      globalName: 'tool',
      platform: 'browser',
      minifyWhitespace: true,
      legalComments: 'none',
      plugins: [withoutNode],
    });
    return outputFiles[0]!.text;
  });
}
