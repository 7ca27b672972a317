import { CommanderError } from 'commander';
import { inert } from '../text/inert.ts';
import { UsageError } from '../text/usage-error.ts';
import { createProgram } from './declarations/all-commands.ts';

export async function main(args: string[]): Promise<void> {
  // A reader that has seen enough (`kata list | head`) is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof CommanderError)) console.error(inert(explain(error)));
  }
}

function explain(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (error instanceof Error && 'syscall' in error) {
    if ('code' in error && (error.code === 'ENOSPC' || error.code === 'EDQUOT')) {
      return `The disk is full (${error.message}).\nFree some space, then run the same command again.`;
    }
    return `${error.message}\nCheck that the path is right and that you may use it, then try again.`;
  }
  const detail = error instanceof Error ? error.stack : String(error);
  return `kata hit a fault of its own. Please report it with these lines:\n${detail}`;
}
