import { homedir } from 'node:os';
import path from 'node:path';

/** A path among what kata remembers for this user, where no hand-in can put anything. */
export function userPath(...names: string[]): string {
  return path.resolve(process.env['KATA_HOME'] || path.join(homedir(), '.react-katas'), ...names);
}
