import { posix } from 'node:path';
import type { Files } from '../work.ts';

/** The folder that holds a file, with its closing slash; '' at the top. */
export function folderAt(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** `path` under `folder`, whether it is written `src`, `./src` or `/src`. */
export function inFolder(folder: string, path: string): string {
  return posix.join('.', folder, path.replaceAll('\\', '/')).replace(/^\.\/?$/, '');
}

export function asFolder(path: string): string {
  return path === '' || path.endsWith('/') ? path : `${path}/`;
}

/** The first file directly in `folder` whose name fits. */
export function fileIn(files: Files, folder: string, name: RegExp): string | undefined {
  return [...files.keys()].find((path) => folderAt(path) === folder && name.test(path.slice(folder.length)));
}

export function textAt(files: Files, path: string | undefined): string {
  return new TextDecoder().decode(path === undefined ? undefined : files.get(path));
}

export function shallowest(paths: string[]): string[] {
  const depth = (path: string): number => path.split('/').length;
  const least = paths.reduce((min, path) => Math.min(min, depth(path)), Infinity);
  return paths.filter((path) => depth(path) === least);
}
