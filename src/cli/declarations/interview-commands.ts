import { type Command, InvalidArgumentError, Option } from 'commander';
import { PRESETS } from '../../interview/presets.ts';
import { MAX_MINUTES } from '../../workspace/max-minutes.ts';
import type { CreateFlags } from '../commands/interview-create.ts';
import type { ReviewFlags } from '../commands/interview-review.ts';
import { wholeNumber, withEngineFlags } from './options.ts';

export function addInterviewCommands(program: Command): void {
  const interview = program
    .command('interview')
    .description("make a candidate's pack, and review its hand-in");
  const presets = Object.entries(PRESETS).map(([name, katas]) => `  ${name.padEnd(16)}${katas.join(', ')}`);

  interview
    .command('create')
    .description("make a candidate's pack: a folder to try, and a zip to send")
    .argument('<dir>', 'a new or empty folder; the zip goes beside it')
    .option('--katas <list>', 'ids or tracks, with commas')
    .addOption(
      new Option('--preset <name>', 'a ready-made list of katas')
        .choices(Object.keys(PRESETS))
        .conflicts('katas'),
    )
    .option('--minutes <n>', "time allowed (default: the sum of the katas' fair times)", minutes)
    .addOption(
      new Option('--ai <policy>', 'tell the candidate whether they may use AI assistants').choices([
        'allowed',
        'forbidden',
      ]),
    )
    .addOption(
      new Option('--live', 'for pairing: no time limit, and a sheet for you beside the zip').conflicts(
        'minutes',
      ),
    )
    .addHelpText('after', `\nPresets:\n${presets.join('\n')}`)
    .action(async (dir: string, flags: CreateFlags) =>
      (await import('../commands/interview-create.ts')).createInterview(dir, flags),
    );

  interview
    .command('hand-in')
    .description('in a pack: put the work and its record in hand-in.zip')
    .action(async () => (await import('../commands/interview-hand-in.ts')).handIn());

  interview
    .command('test')
    .description("in a pack: run the candidate's own tests with Vitest")
    .argument('[args...]', "a task's id, or Vitest's filters and flags, such as --watch")
    .allowUnknownOption()
    .action(async (args: string[]) => (await import('../commands/interview-test.ts')).testOwn(args));

  withEngineFlags(
    interview
      .command('review')
      .description('grade hand-ins with every check, and write a scorecard for each')
      .argument('<paths...>', "hand-in.zip, or the pack's folder; give several to compare them")
      .requiredOption('--out <dir>', 'where scorecard.html, scorecard.md and results.json go')
      .option(
        '--name <name>',
        "the candidate's name, once for each hand-in (default: the zip's or folder's)",
        (name, earlier?: string[]) => [...(earlier ?? []), name],
      )
      .option(
        '--saves <n>',
        "how many of each task's saves to grade again, to step through",
        wholeNumber(0),
        20,
      )
      .option('--seed <n>', "seed for the graders' data (default: a new one)", wholeNumber(0))
      .option('--katas <list>', 'the tasks that you set (default: as "create" recorded)')
      .option('--minutes <n>', 'the time that you allowed (default: as "create" recorded)', minutes)
      .option('--bugs <list>', 'the bugs that a hunt drew (default: as "create" recorded)'),
  ).action(async (paths: string[], flags: ReviewFlags) =>
    (await import('../commands/interview-review.ts')).reviewInterview(paths, flags),
  );
}

function minutes(text: string): number {
  const value = wholeNumber(1)(text);
  if (value > MAX_MINUTES) throw new InvalidArgumentError(`Give at most ${MAX_MINUTES}, which is two weeks.`);
  return value;
}
