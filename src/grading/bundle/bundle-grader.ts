import path from 'node:path';
import type { BuildFailure } from 'esbuild';
import type { Kata } from '../catalog/catalog.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { runEsbuild } from './run-esbuild.ts';

/** What the worker supplies to a grader. */
export const GRADER_IMPORTS = ['react-katas/kit', 'vitest', 'msw', 'react/jsx-runtime'] as const;

/** A kata's grader as one script. It rejects with a message for the kata's author. */
export async function bundleGrader(kata: Kata): Promise<string> {
  const { outputFiles } = await runEsbuild({
    entryPoints: [`./graders/${kata.id}/grader.test.tsx`],
    absWorkingDir: kata.paths.root,
    nodePaths: [path.join(PACKAGE_ROOT, 'node_modules'), path.dirname(PACKAGE_ROOT)],
    format: 'cjs',
    platform: 'node',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: [...GRADER_IMPORTS],
  }).catch(({ errors: [first] = [], message }: Partial<BuildFailure>) => {
    const where = first?.location ? `${first.location.file}, line ${first.location.line}: ` : '';
    const next = first?.text.includes('"../kit/') ? '. Import the kit as "react-katas/kit".' : '';
    throw new Error(`The grader does not build. ${where}${first?.text ?? message}${next}`);
  });
  return outputFiles[0]!.text;
}
