import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { kataCommand } from '../../../text/kata-command.ts';
import type { Kata } from '../../catalog/catalog.ts';
import { readTestConfig } from '../../intake/labs/config/read-test-config.ts';
import { wholeStarter } from '../../intake/starter.ts';
import { lockStack } from './lock-stack.ts';
import { type Lockfile, NpmFailed } from './npm-install.ts';
import { type Stack, stackOf } from './stack.ts';

/** In `graders/<id>/`. It has no address in it, so each machine fetches from its own registry. */
export const LAB_LOCKFILE = 'packages.lock.json';

const stacks = new Map<string, Promise<Stack>>();

/** The packages that a lab was imported with. One that has no lockfile gets what its starter pins. */
export function labStack(kata: Kata): Promise<Stack> {
  const file = path.join(kata.paths.grader, LAB_LOCKFILE);
  const text = existsSync(file) ? new TextDecoder().decode(readFileSync(file)) : undefined;
  const key = text ?? file;
  const open = async (): Promise<Stack> => {
    if (text !== undefined) return stackOf(JSON.parse(text) as Lockfile, kata.id);
    const starter = wholeStarter(kata);
    return (await lockStack(readTestConfig(starter), [starter], kata.id)).stack;
  };
  if (!stacks.has(key)) {
    stacks.set(
      key,
      open().catch((error: Error) => {
        // A class gets one try, and a watch loop another after a while.
        setTimeout(() => stacks.delete(key), 30_000).unref();
        throw new Error(
          error instanceof NpmFailed
            ? `The packages of ${kata.id} could not be fetched, so the work was not graded. ${error.message} Once npm can reach its registry, run: ${kataCommand('warm')}`
            : `graders/${kata.id}/${LAB_LOCKFILE} cannot be used: ${error.message} Import the lab again.`,
        );
      }),
    );
  }
  return stacks.get(key)!;
}
