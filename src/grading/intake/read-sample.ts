import { existsSync } from 'node:fs';
import type { Kata } from '../catalog/catalog.ts';
import type { Limits } from '../results/schema.ts';
import { diskFolder } from './disk-folder.ts';
import { readKataFolder } from './read-kata-folder.ts';
import { readWork } from './read-work.ts';
import type { Work } from './work.ts';

/** Reads a sample's folder. On a whole app, a sample holds only the files in which it differs from the reference. */
export function readSample(dir: string, kata: Kata, reference: Work, limits: Limits): Promise<Work> {
  return (kata.draws ?? kata.app) && 'files' in reference && existsSync(dir)
    ? readWork(diskFolder(dir), kata, limits, (raw) => new Map([...reference.files, ...raw]))
    : readKataFolder(dir, kata, limits);
}
