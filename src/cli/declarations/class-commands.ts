import { type Command, InvalidArgumentError, Option } from 'commander';
import type { OutputFlags } from '../../classroom/output/hand-over.ts';
import type { Shard } from '../../classroom/run/shard.ts';
import { formatNames } from '../../reports/formats.ts';
import type { CohortFlags } from '../commands/cohort.ts';
import { reportOption, seedOption, withEngineFlags } from './options.ts';

const MOST_SHARDS = 10_000;

export function addClassCommands(program: Command): void {
  const cohort = program
    .command('cohort')
    .description('grade a class')
    .argument('<path>', 'a folder or zip of student folders or zips, or a Canvas or Moodle download')
    .option('--katas <list>', 'ids or tracks, with commas (default: those that anyone has worked on)')
    .option('--roster <csv>', 'a class list: adds names and ids, and shows who handed in nothing')
    .addOption(new Option('--shard <i/n>', 'grade part I of N, from 1').argParser(parseShard))
    .addOption(seedOption())
    .option('--fresh', 'grade everything again, reusing no saved result');
  withEngineFlags(withOutputFlags(cohort)).action(async (path: string, flags: CohortFlags) =>
    (await import('../commands/cohort.ts')).cohort(path, flags),
  );

  const merge = program
    .command('merge')
    .description("join the shards of a class's run")
    .argument('<dirs...>', "the shards' output folders");
  withOutputFlags(merge).action(async (dirs: [string, ...string[]], flags: OutputFlags) =>
    (await import('../commands/merge.ts')).merge(dirs, flags),
  );
}

function withOutputFlags(command: Command): Command {
  return command
    .requiredOption('--out <dir>', 'where results.json, gradebook.csv and index.html go')
    .option('--similar', 'also look for similar pairs of work')
    .addOption(reportOption(formatNames({ oneSubmission: false })));
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total && total <= MOST_SHARDS) return { index, total };
  throw new InvalidArgumentError(`Give I/N with I from 1 to N, such as 2/3. N is at most ${MOST_SHARDS}.`);
}
