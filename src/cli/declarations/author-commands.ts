import { type Command, Option } from 'commander';
import type { ImportFlags } from '../commands/import.ts';
import type { NewFlags } from '../commands/new.ts';
import type { VerifyFlags } from '../commands/verify.ts';
import { seedOption, wholeNumber, withEngineFlags } from './options.ts';

export function addAuthorCommands(program: Command): void {
  program
    .command('new')
    .description('scaffold a kata of your own')
    .argument('<id>', 'lower-case words joined by hyphens, such as word-counter')
    .option('--track <name>', 'the track that it belongs to', 'custom')
    .option('--blank', 'start with empty files, in place of a working example')
    .action(async (id: string, flags: NewFlags) => (await import('../commands/new.ts')).newKata(id, flags));

  withEngineFlags(program.command('import'))
    .description('make a kata of an assignment that has Jest or Vitest tests')
    .argument(
      '<dir>',
      'the assignment as students get it: README, starter and tests; or an app for a bug hunt',
    )
    .requiredOption('--id <id>', 'lower-case words joined by hyphens, such as forms-lab')
    .option('--solution <dir>', 'the finished project; leave it out for a bug hunt')
    .option('--track <name>', 'the track that it belongs to (default: custom)')
    .option('--run-skipped', 'make checks of the tests that are skipped too')
    .option('--no-run-skipped', 'leave them out again')
    .option(
      '--students-write <file...>',
      'test files that students fill in (default: those with an empty test)',
    )
    .option(
      '--bugs <file>',
      "a YAML list of bugs: for students' own tests to catch or, with no --solution, for a bug hunt",
    )
    .action(async (dir: string, flags: ImportFlags) =>
      (await import('../commands/import.ts')).importKata(dir, flags),
    );

  program
    .command('trust')
    .description("use this folder's graders, though this copy of kata is not installed in it")
    .action(async () => (await import('../commands/trust.ts')).trustWorkspace());

  withEngineFlags(program.command('verify'))
    .description('prove graders on right and wrong samples')
    .argument('[kata...]', "ids or tracks (default: this workspace's own katas, else all)")
    .option('--mutants', 'also require that mutants of the reference fail')
    .option('--seeds <n>', 'repeat on this many seeds, from --seed up', wholeNumber(1), 1)
    .addOption(seedOption())
    .option('--json', 'print the figures and faults as JSON')
    .addOption(new Option('--watch', "verify again whenever a kata's files are saved").conflicts('json'))
    .action(async (names: string[], flags: VerifyFlags) =>
      (await import('../commands/verify.ts')).verify(names, flags),
    );
}
