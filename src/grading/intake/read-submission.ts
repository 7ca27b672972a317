import { UsageError } from '../../text/usage-error.ts';
import type { Kata } from '../catalog/catalog.ts';
import type { Limits } from '../results/schema.ts';
import { diskItem } from './disk-item.ts';
import { isScript, isReadableArchive } from './file-names.ts';
import { openHandIn } from './open-hand-in.ts';
import type { Work } from './work.ts';

/** One person's work by kata id, from a folder or zip. A lone file counts when there is one kata. */
export async function readSubmission(
  path: string,
  katas: readonly Kata[],
  limits: Limits,
): Promise<Map<string, Work>> {
  const root = diskItem(path);
  const lone = katas.length === 1;
  if (root.kind === 'file' && !isReadableArchive(root.name) && !(lone && isScript(root.name))) {
    const next = isScript(root.name) ? 'Name the one kata that it is for.' : 'Unpack it first, or zip it.';
    throw new UsageError(`"${path}" is neither a folder nor a .zip file. ${next}`);
  }
  const handIn = await openHandIn(root, limits);
  const works = new Map<string, Work>();
  for (const kata of katas) works.set(kata.id, await handIn.read(kata, { lone }));
  return works;
}
