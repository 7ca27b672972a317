import type { Command } from 'commander';
import { formatNames } from '../../reports/formats.ts';
import { type EngineFlags, engineOptions } from '../commands/engine-options.ts';
import type { GradeFlags } from '../commands/grade.ts';
import { reportOption, seedOption, withEngineFlags } from './options.ts';

export function addGradeCommand(program: Command): void {
  const command = program
    .command('grade')
    .description("grade one person's work")
    .argument('[katas...]', 'ids or tracks (default: every track that the work has a folder for)')
    .option('--dir <dir>', 'a folder or zip that holds <id>/ or exercises/<id>/ (default: exercises)')
    .addOption(seedOption())
    .option('--json', 'print the results as JSON, and nothing else')
    .option('--no-advice', 'leave out type errors and lint findings, which follow the verdict')
    .option('--check <id>', 'with --headed: the one check to play')
    .option('--headed', 'play that check slowly in a visible browser, with its developer tools')
    .addOption(reportOption(formatNames({ oneSubmission: true })));
  withEngineFlags(command).action(async (names: string[], flags: GradeFlags & EngineFlags) => {
    if (flags.headed || flags.check !== undefined)
      return (await import('../commands/play-check.ts')).playCheck(names, flags);
    // The engine comes first, so that its worker warms up while the rest of the command loads.
    const engine = await (
      await import('../../grading/engine/create-engine.ts')
    ).createEngine(engineOptions(flags));
    try {
      await (
        await import('../commands/grade.ts')
      ).grade(engine, names, { ...flags, hasSeed: command.getOptionValueSource('seed') === 'cli' });
    } finally {
      await engine.close();
    }
  });
}
