import { createRequire } from 'node:module';
import { isMedia, isScript, isWork } from '../../intake/file-names.ts';
import type { ReadyWork } from '../../intake/work.ts';

/** The address at which a development server has a file of the work. */
export function addressOf({ project: { root, publicDir } }: ReadyWork, file: string): string {
  const folder = [publicDir, root].find((one) => file.startsWith(one)) ?? '';
  return `/${file.slice(folder.length)}`;
}

/** What the page can ask for, by address: all of public/, and the project's other data and pictures. */
export function servedFiles(work: ReadyWork): Map<string, { type: string; bytes: Uint8Array }> {
  const { root, publicDir, page } = work.project;
  const isPublic = (file: string): boolean => file.startsWith(publicDir);
  const isData = (file: string): boolean =>
    file.startsWith(root) && !isScript(file) && !/\.(s?css|sass|html)$/i.test(file);
  return new Map(
    [...work.files]
      .filter(([file]) => isWork(file) && file !== page?.file && (isPublic(file) || isData(file)))
      .sort(([a], [b]) => Number(isPublic(a)) - Number(isPublic(b)))
      .map(([file, bytes]) => [addressOf(work, file), { type: typeOf(file), bytes }]),
  );
}

function typeOf(file: string): string {
  const { lookup }: typeof import('mrmime') = createRequire(import.meta.url)('mrmime');
  const type = lookup(file);
  // mrmime gives a function for an ending such as .constructor.
  if (typeof type === 'string') return type;
  return isMedia(file) ? 'application/octet-stream' : 'text/plain';
}
