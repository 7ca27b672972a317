import path from 'node:path';

/** The way from `dir` to `file`, with forward slashes on every system. */
export function slashPath(dir: string, file: string): string {
  return path.relative(dir, file).replaceAll(path.sep, '/');
}
