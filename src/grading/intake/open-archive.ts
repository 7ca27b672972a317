import type { Limits } from '../results/schema.ts';
import { isReadableArchive, isZip, withoutArchive } from './file-names.ts';
import { type File, type Folder, Refusal } from './tree.ts';

/** An archive as a folder. Each reader loads only when it is needed. */
export async function openArchive(file: File, limits: Limits): Promise<Folder> {
  if (isZip(file.name)) return (await import('./zip-folder.ts')).zipFolder(file, limits);
  if (isReadableArchive(file.name)) return (await import('./tar-folder.ts')).tarFolder(file, limits);
  const kind = file.name.slice(withoutArchive(file.name).length);
  throw new Refusal(
    'unreadable',
    `${file.name} is a ${kind} archive, and only .zip, .tar and .tar.gz are opened. Unpack it, or zip the work instead.`,
  );
}
