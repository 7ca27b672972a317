import path from 'node:path';
import type { Loader, OnResolveArgs, OnResolveResult, Plugin } from 'esbuild';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { ReadyWork } from '../intake/work.ts';
import { ALLOWED_PACKAGES, isAllowedPackage } from './packages.ts';
import { resolveFile } from './resolve-file.ts';

export const NAMESPACE = 'work';

const LOADERS: [RegExp, Loader][] = [
  [/\.tsx$/i, 'tsx'],
  [/\.[cm]?ts$/i, 'ts'],
  [/\.([cm]?js|jsx)$/i, 'jsx'],
  [/\.json$/i, 'json'],
  [/\.module\.css$/i, 'local-css'],
  [/\.css$/i, 'css'],
  [/\.(svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|ttf|otf)$/i, 'dataurl'],
];

/** Serves a submission's files from memory. It answers every import itself, so esbuild never reads the disk. */
export function workPlugin(work: ReadyWork): Plugin {
  const names = [...work.files.keys()];
  const refuse = (text: string): OnResolveResult => ({ errors: [{ text }] });

  const resolve = ({ path: written, importer, kind }: OnResolveArgs): OnResolveResult => {
    if (kind === 'entry-point') return { path: work.entry, namespace: NAMESPACE };
    const inCss = kind === 'import-rule' || kind === 'url-token' || kind === 'composes-from';
    // A web font or picture is never fetched, and does no harm.
    if (inCss && /^(https?:|data:|\/\/|#)/i.test(written)) return { path: written, external: true };
    const specifier = written.replace(/[?#].*$/, '').replaceAll('\\', '/');
    if (!inCss && !/^(\.\.?(\/|$)|\/|[a-z]:\/)/i.test(specifier)) {
      if (isAllowedPackage(written)) return { path: written, external: true };
      return refuse(
        `"${written}" is not a package that a kata may import. These are: ${ALLOWED_PACKAGES.join(', ')}. To import a file of your own, start its path with "./".`,
      );
    }
    const target = path.posix.join(path.posix.dirname(importer), specifier);
    const isOutside = /^(\/|[a-z]+:)/i.test(specifier) || target === '..' || target.startsWith('../');
    const file = isOutside ? undefined : resolveFile(names, target);
    if (file !== undefined)
      return { path: file, namespace: NAMESPACE, suffix: written.endsWith('?raw') ? '?raw' : '' };
    if (kind === 'url-token') return { path: 'data:,', external: true };
    return refuse(
      isOutside
        ? `"${written}" is outside the kata's folder, so it cannot be imported. Move the file into the folder.`
        : `There is no file "${written}" in the kata's folder.${didYouMean(target, names)} Check the path, and that the file was handed in.`,
    );
  };

  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: /^/ }, resolve);
      build.onLoad({ filter: /^/ }, ({ path: file, suffix, namespace }) => {
        const contents = namespace === NAMESPACE ? work.files.get(file) : undefined;
        const loader = suffix === '?raw' ? 'text' : LOADERS.find(([ending]) => ending.test(file))?.[1];
        if (contents && loader) return { contents, loader };
        const text = `"${path.basename(file)}" cannot be imported. A kata may import scripts, CSS, CSS modules, JSON and images.`;
        return { errors: [{ text }] };
      });
    },
  };
}
