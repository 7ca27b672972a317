import type { Command } from 'commander';
import type { InitFlags } from '../commands/init.ts';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('make a standalone workspace')
    .argument('<dir>', 'a new or empty folder')
    .option('--katas <list>', 'ids or tracks, with commas (default: all)')
    .option('--solutions', 'include the reference solutions, for self-study')
    .option('--no-solutions', 'leave them out (the default)')
    .option('--hold-back', 'leave the edge checks out')
    .action(async (dir: string, flags: InitFlags) => (await import('../commands/init.ts')).init(dir, flags));
}
