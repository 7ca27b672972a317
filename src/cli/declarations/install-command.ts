import type { Command } from 'commander';
import { CLASS_TOOLS, FOR_TEST_FILES, ON_DEMAND } from '../../grading/bundle/packages/on-demand.ts';

/** What a command needs that a workspace may lack. Those that grade other people's work need it all. */
export const COMMAND_NEEDS: ReadonlyMap<string, readonly string[] | 'all'> = new Map<
  string,
  string[] | 'all'
>([
  ['cohort', 'all'],
  ['collect', CLASS_TOOLS],
  ['import', [...FOR_TEST_FILES, 'yaml']],
  ['interview-test', ['@testing-library/jest-dom', 'vitest']],
  ['mark', CLASS_TOOLS],
  ['merge', CLASS_TOOLS],
  ['verify', 'all'],
  ['warm', 'all'],
]);

export function addInstallCommand(program: Command): void {
  program
    .command('install')
    .description('add a package of our list that this workspace lacks, at the pinned version')
    .argument('[package...]', 'names, such as axios or sass')
    .option('--all', "the whole list, the teachers' tools and the labs' packages")
    .action(async (names: string[], flags: { all?: boolean }) =>
      (await import('../commands/install.ts')).install(names, flags),
    );

  program.hook('preAction', async (_program, command) => {
    const needs =
      COMMAND_NEEDS.get(`${command.parent?.name()}-${command.name()}`) ?? COMMAND_NEEDS.get(command.name());
    if (!needs || ON_DEMAND.size === 0) return;
    // Nothing is fetched for a run that is about to be refused.
    if (command.name() === 'cohort')
      (await import('../../workspace/hold-back/basic-only.ts')).refuseBasicOnly();
    await (await import('../commands/install.ts')).fetchPackages(needs);
  });
}
