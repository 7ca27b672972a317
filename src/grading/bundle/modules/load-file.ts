import { posix } from 'node:path';
import type { Loader, OnLoadResult } from 'esbuild';
import { isEnvFile, isMedia, isScript } from '../../intake/file-names.ts';
import { checkNesting } from '../../intake/nesting/check-nesting.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { expandGlobs } from './expand-globs.ts';
import { withStandIns } from './project-modules.ts';
import { addressOf } from './served-files.ts';
import { svgModule } from './svg-module.ts';

/** A smaller picture goes into the bundle, so that a failure's replay can show it. */
const LARGEST_INLINED = 32 * 1024;

/** How an import asks for a file: Vite's queries, and `?css` for a `url()` in a style sheet. */
export type Query = '' | '?raw' | '?url' | '?inline' | '?react' | '?css';

export function isSheet(file: string): boolean {
  return /\.(s?css|sass)$/i.test(file);
}

export function loaderOf(script: string): Loader {
  return /\.tsx$/i.test(script) ? 'tsx' : /\.[cm]?ts$/i.test(script) ? 'ts' : 'jsx';
}

export function isInlined(work: ReadyWork, file: string): boolean {
  const size = work.files.get(file)?.length ?? 0;
  return size > 0 && size <= LARGEST_INLINED;
}

/** One file of the work as a module. `cssOf` gives a style sheet's plain CSS, and `codeOf` has the last word on a script. */
export function loadFile(
  work: ReadyWork,
  file: string,
  query: Query,
  cssOf: (file: string) => OnLoadResult,
  codeOf = (_file: string, text: string): string => text,
): OnLoadResult {
  const bytes = work.files.get(file);
  const refusal = {
    errors: [
      {
        text: `"${posix.basename(file)}" cannot be imported. A kata may import scripts, CSS, Sass, their modules, JSON, pictures and other media.`,
      },
    ],
  };
  if (!bytes || isEnvFile(file)) return refusal;
  if (query === '?raw') return { contents: bytes, loader: 'text' };
  if (query === '?css') return { contents: bytes, loader: 'dataurl' };
  const address = encodeURI(addressOf(work, file));
  if (query === '?url') return { contents: address, loader: 'text' };
  if (isSheet(file)) {
    const loader = query === '?inline' ? 'text' : /\.module\.\w+$/i.test(file) ? 'local-css' : 'css';
    return { ...cssOf(file), loader };
  }
  const loader = isScript(file) && loaderOf(file);
  if (loader || /\.json$/i.test(file)) {
    const text = textAt(work.files, file);
    checkNesting(file, text);
    if (!loader) return { contents: bytes, loader: 'json' };
    return {
      contents: codeOf(file, expandGlobs(file, withStandIns(file, text, work.project), work)),
      loader,
    };
  }
  if (/\.svg$/i.test(file)) {
    const inlined = `data:image/svg+xml;base64,${Buffer.from(bytes).toString('base64')}`;
    const isComponent = query === '?react';
    return {
      contents: svgModule(
        file,
        textAt(work.files, file),
        isInlined(work, file) ? inlined : address,
        isComponent,
      ),
      loader: 'js',
    };
  }
  if (!isMedia(file) && !/\.(txt|md|csv)$/i.test(file)) return refusal;
  return isMedia(file) && isInlined(work, file)
    ? { contents: bytes, loader: 'dataurl' }
    : { contents: address, loader: 'text' };
}
