import { cpSync } from 'node:fs';
import path from 'node:path';
import { scratch } from '../scratch.ts';

export const FIXTURES = path.join(import.meta.dirname, 'fixtures');

/** A file or folder that the first release wrote. */
export const released = (name) => path.join(FIXTURES, '75cf159', name);

/** A copy that commands may write to. */
export function copyOfReleased(name) {
  const dir = scratch();
  cpSync(released(name), dir, { recursive: true });
  return dir;
}
