import type { Command } from 'commander';
import type { UpdateFlags } from '../commands/update.ts';

export function addUpdateCommand(program: Command): void {
  program
    .command('update')
    .description('bring new katas and graders into a workspace, and keep the work in it')
    .argument('[dir]', 'the workspace (default: the one that you are in)')
    .option('--katas <list>', 'ids or tracks to add, with commas (default: none, or with --from all)')
    .option('--from <source>', "a newer workspace's folder, zip or git address (default: this copy of kata)")
    .option('--template', 'students pull from this repository, so change no file that they change')
    .option('--no-template', 'nobody pulls from it')
    .option('--force', 'use --from in a clone of the source, where "git pull" is safer')
    .action(async (dir: string | undefined, flags: UpdateFlags) =>
      (await import('../commands/update.ts')).update(dir, flags),
    );
}
