import path from 'node:path';

/** Whether `file` is `dir` or lies in it, by their names alone. */
export function isWithin(dir: string, file: string): boolean {
  const way = path.relative(dir, file);
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}

/** `dir`, then each folder above it. */
export function foldersUp(dir: string): string[] {
  return dir === path.dirname(dir) ? [dir] : [dir, ...foldersUp(path.dirname(dir))];
}
