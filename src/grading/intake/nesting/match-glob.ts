import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { overNestingLimit } from '../over-limit.ts';

/** A pattern with some thousands of groups ends the process that compiles it. */
const LONGEST = 1000;
const MOST_MS = 10_000;

/** The paths that fit a pattern written in `file`. It throws a Refusal for one that is too tangled to match. */
export function matchGlob(file: string, pattern: string, paths: string[]): string[] {
  const refusal = (): Error => overNestingLimit('parser', `A file pattern in ${file}`);
  if (pattern.length > LONGEST) throw refusal();
  const picomatch: typeof import('picomatch') = createRequire(import.meta.url)('picomatch');
  const fits = picomatch(pattern, { noextglob: true });
  const match = (): string[] => paths.filter((path) => fits(path));
  try {
    // Only a script's timeout can stop a regular expression.
    return new Script('match()').runInNewContext({ match }, { timeout: MOST_MS }) as string[];
  } catch {
    throw refusal();
  }
}
