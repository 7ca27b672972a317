import { realpathSync } from 'node:fs';
import path from 'node:path';
import type { BuildFailure, BuildOptions } from 'esbuild';
import { UsageError } from '../../text/usage-error.ts';
import type { Kata } from '../catalog/catalog.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { fileOnDisk } from './basis.ts';
import { confineGrader } from './confine-grader.ts';
import { runEsbuild } from './run-esbuild.ts';

export const GRADER = 'grader.test.tsx';

/** What the worker supplies to a grader. */
export const GRADER_IMPORTS = ['react-katas/kit', 'vitest', 'msw', 'react/jsx-runtime'] as const;

/** A kata's grader as one script. It rejects with a message for the kata's author. */
export async function bundleGrader(kata: Kata): Promise<string> {
  return (await forWorker(kata)).code;
}

/** Every file in that script, a package's included. */
export async function graderFiles(kata: Kata): Promise<string[]> {
  return (await forWorker(kata)).files;
}

/** ` (graders/x/page.ts, line 3)`, for the innermost frame of a stack that lies in the grader. */
export async function graderLine(kata: Kata, trace = ''): Promise<string> {
  const [, line, column] = /grader\.js:(\d+):(\d+)/.exec(trace) ?? [];
  if (line === undefined) return '';
  const { originalPositionFor, TraceMap } = await import('@jridgewell/trace-mapping');
  const found = originalPositionFor(new TraceMap((await forWorker(kata)).map), {
    line: Number(line),
    column: Number(column),
  });
  return found.source === null ? '' : ` (${placeIn(kata, found.source, found.line)})`;
}

/** Bundles these files of `graders/<id>/` in memory. Paths in the result are from that folder. */
export function buildGrader(
  kata: Kata,
  files: string[],
  options: BuildOptions,
): ReturnType<typeof runEsbuild> {
  return runEsbuild({
    ...options,
    entryPoints: files.map((file) => `./${file}`),
    absWorkingDir: kata.paths.grader,
    plugins: [confineGrader(kata), ...(options.plugins ?? [])],
  }).catch(({ errors: [first] = [], message }: Partial<BuildFailure>) => {
    const where = first?.location ? `${placeIn(kata, first.location.file, first.location.line)}: ` : '';
    throw new UsageError(`The grader does not build. ${where}${first?.text ?? message}`);
  });
}

function placeIn({ id }: Kata, file: string, line: number): string {
  return `${path.posix.join('graders', id, file)}, line ${line}`;
}

async function forWorker(kata: Kata): Promise<{ code: string; map: string; files: string[] }> {
  const { outputFiles, metafile } = await buildGrader(kata, [GRADER], {
    nodePaths: [path.join(PACKAGE_ROOT, 'node_modules'), path.dirname(PACKAGE_ROOT)],
    outfile: 'grader.js',
    sourcemap: 'external',
    sourcesContent: false,
    format: 'cjs',
    platform: 'node',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: [...GRADER_IMPORTS],
  });
  const text = (ending: string): string => outputFiles.find(({ path: file }) => file.endsWith(ending))!.text;
  const folder = realpathSync(kata.paths.grader);
  const files = Object.keys(metafile.inputs).flatMap((name) => fileOnDisk(folder, name) ?? []);
  return { code: text('.js'), map: text('.js.map'), files };
}
