import path from 'node:path';
import type { BuildFailure } from 'esbuild';
import type { Kata } from '../catalog/catalog.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { fileOnDisk } from './basis.ts';
import { confineGrader } from './confine-grader.ts';
import { runEsbuild } from './run-esbuild.ts';

/** What the worker supplies to a grader. */
export const GRADER_IMPORTS = ['react-katas/kit', 'vitest', 'msw', 'react/jsx-runtime'] as const;

/** A kata's grader as one script. It rejects with a message for the kata's author. */
export async function bundleGrader(kata: Kata): Promise<string> {
  return (await build(kata)).code;
}

/** Every file in that script, a package's included. */
export async function graderFiles(kata: Kata): Promise<string[]> {
  return (await build(kata)).files;
}

/** ` (graders/x/page.ts, line 3)`, for the innermost frame of a stack that lies in the grader. */
export async function graderLine(kata: Kata, trace = ''): Promise<string> {
  const [, line, column] = /grader\.js:(\d+):(\d+)/.exec(trace) ?? [];
  if (line === undefined) return '';
  const { originalPositionFor, TraceMap } = await import('@jridgewell/trace-mapping');
  const found = originalPositionFor(new TraceMap((await build(kata)).map), {
    line: Number(line),
    column: Number(column),
  });
  return found.source === null ? '' : ` (${found.source}, line ${found.line})`;
}

async function build(kata: Kata): Promise<{ code: string; map: string; files: string[] }> {
  const { outputFiles, metafile } = await runEsbuild({
    entryPoints: [`./graders/${kata.id}/grader.test.tsx`],
    absWorkingDir: kata.paths.root,
    nodePaths: [path.join(PACKAGE_ROOT, 'node_modules'), path.dirname(PACKAGE_ROOT)],
    outfile: 'grader.js',
    sourcemap: 'external',
    sourcesContent: false,
    format: 'cjs',
    platform: 'node',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: [...GRADER_IMPORTS],
    plugins: [confineGrader(kata)],
  }).catch(({ errors: [first] = [], message }: Partial<BuildFailure>) => {
    const where = first?.location ? `${first.location.file}, line ${first.location.line}: ` : '';
    const next = first?.text.includes('"../kit/') ? '. Import the kit as "react-katas/kit".' : '';
    throw new Error(`The grader does not build. ${where}${first?.text ?? message}${next}`);
  });
  const text = (ending: string): string => outputFiles.find(({ path: file }) => file.endsWith(ending))!.text;
  const files = Object.keys(metafile.inputs).flatMap((name) => fileOnDisk(kata.paths.root, name) ?? []);
  return { code: text('.js'), map: text('.js.map'), files };
}
