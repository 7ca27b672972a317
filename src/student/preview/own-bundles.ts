import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { confineGrader } from '../../grading/bundle/confine-grader.ts';
import { packagePathOf, SHARED_PACKAGES } from '../../grading/bundle/packages/allowed.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { FRAME_FOLDER, type FramePackages, lackedParts } from './frame-packages.ts';

export interface BrowserCode {
  code: string;
  css: string;
  /** The source map of `code`, as JSON. */
  map?: string;
}

/** Vite supplies these, so that the frame, the demo and the student's work share one copy of each. */
const SHARED = [...SHARED_PACKAGES, 'msw', '@mswjs/interceptors', 'kata:*'];

/** The page around the app, whole. */
export function bundlePage(): Promise<BrowserCode> {
  return bundle(path.join(PACKAGE_ROOT, 'src', 'student', 'preview', 'page', 'main.tsx'), {
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}

/** What runs inside the app's frame, as a main.tsx would. */
export function bundleFrame(): Promise<BrowserCode> {
  return bundle(path.join(FRAME_FOLDER, 'main.ts'), {
    external: SHARED,
  });
}

/** The frame with these `kata:` modules and every package in it, minified. */
export function bundleWholeFrame(
  modules: Record<string, string>,
  packages: FramePackages,
): Promise<BrowserCode> {
  const lacked = lackedParts(packages);
  // In production, React Router 6 does not say that an error comes from a second router.
  const mode = packages['react-router']?.major === 6 ? 'development' : 'production';
  return bundle(path.join(FRAME_FOLDER, 'main.ts'), {
    minify: true,
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': `"${mode}"`, 'import.meta.hot': 'undefined' },
    plugins: [
      {
        name: 'modules',
        setup(bundler) {
          bundler.onResolve({ filter: /^kata:/ }, (args) => ({
            path: args.path.slice('kata:'.length),
            namespace: 'kata',
          }));
          bundler.onResolve({ filter: /^[^.]/ }, ({ path: written, kind, pluginData }) => {
            if (Object.hasOwn(lacked, written)) return { path: lacked[written] };
            const { name = '', subpath = '' } = packagePathOf(written) ?? {};
            const other = pluginData || !Object.hasOwn(packages, name) ? undefined : packages[name];
            return (
              other &&
              bundler.resolve(other.installedAs + subpath, { kind, resolveDir: other.from, pluginData: true })
            );
          });
          bundler.onLoad({ filter: /./, namespace: 'kata' }, (args) => ({
            contents: modules[args.path],
            resolveDir: PACKAGE_ROOT,
          }));
        },
      },
    ],
  });
}

/** A kata's own preview.tsx. */
export function bundleDemo(file: string, kata: Kata): Promise<BrowserCode> {
  const solutions = path.dirname(kata.paths.solution) + path.sep;
  return bundle(file, {
    external: SHARED,
    alias: { 'react-katas/preview': path.join(PACKAGE_ROOT, 'src', 'grading', 'kit', 'preview-index.ts') },
    plugins: [
      confineGrader(kata),
      {
        name: 'no-solutions',
        setup: (bundler) =>
          bundler.onLoad({ filter: /./ }, (args) =>
            args.path.startsWith(solutions)
              ? {
                  errors: [
                    { text: 'A preview may not import from solutions/. Move what it needs beside it.' },
                  ],
                }
              : undefined,
          ),
      },
    ],
  });
}

async function bundle(entry: string, options: BuildOptions): Promise<BrowserCode> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: path.dirname(entry),
    outdir: 'out',
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    // Given, so that no tsconfig.json is looked for.
    tsconfigRaw: {},
    logLevel: 'silent',
    ...options,
    write: false,
  });
  const text = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))?.text ?? '';
  return { code: text('.js'), css: text('.css') };
}
