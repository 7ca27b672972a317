import { cpSync } from 'node:fs';
import path from 'node:path';
import { scratch } from '../scratch.ts';

export const FIXTURES = path.join(import.meta.dirname, 'fixtures');

/** A file or folder that a release wrote. */
export const released = (name, release = '75cf159') => path.join(FIXTURES, release, name);

/** A copy that commands may write to. */
export function copyOfReleased(name, release) {
  const dir = scratch();
  cpSync(released(name, release), dir, { recursive: true });
  return dir;
}
