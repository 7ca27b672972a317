import { statSync } from 'node:fs';
import type { Kata } from '../catalog/catalog.ts';
import type { Limits } from '../results/schema.ts';
import { diskFolder } from './disk-folder.ts';
import { readWork } from './read-work.ts';
import type { RefusedWork, Work } from './work.ts';

/** Reads `dir`, which is the kata's own folder. */
export async function readKataFolder(dir: string, kata: Kata, limits: Limits): Promise<Work> {
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return noFolder(kata);
  return readWork(diskFolder(dir), kata, limits);
}

export function noFolder({ id }: Kata): RefusedWork {
  const message = `There is no folder for this kata. The work belongs in exercises/${id}/App.tsx or ${id}/App.tsx.`;
  return { refusal: { status: 'missing', message } };
}
