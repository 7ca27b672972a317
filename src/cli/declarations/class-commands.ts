import { type Command, InvalidArgumentError, Option } from 'commander';
import type { OutputFlags } from '../../classroom/output/hand-over.ts';
import type { Shard } from '../../classroom/run/shard.ts';
import { formatNames } from '../../reports/formats.ts';
import type { CohortFlags } from '../commands/cohort.ts';
import type { CollectFlags } from '../commands/collect.ts';
import type { MarkFlags } from '../commands/mark.ts';
import { portNumber, reportOption, wholeNumber, withEngineFlags } from './options.ts';

const MOST_SHARDS = 10_000;

export function addClassCommands(program: Command): void {
  const collect = program
    .command('collect')
    .description("bring in a class's git repositories")
    .option('--roster <csv>', 'a class list with a Repository column')
    .requiredOption('--out <dir>', 'a folder for "cohort" to grade')
    .option(
      '--before <time>',
      'take the last commit up to then, as in 2026-12-07T17:00-05:00; with no offset, local time',
    )
    .option('--jobs <n>', 'repositories at once', wholeNumber(1), 6)
    .option('--timeout <seconds>', 'time for one git command', wholeNumber(1), 60);
  withCourseFlags(collect).action(async (flags: CollectFlags) =>
    (await import('../commands/collect.ts')).collect(flags),
  );

  const cohort = program
    .command('cohort')
    .description('grade a class')
    .argument('<path>', 'a folder or zip of student folders or zips, or a Canvas or Moodle download')
    .addOption(
      new Option(
        '--katas <list>',
        'ids or tracks, with commas (default: those that anyone has worked on)',
      ).conflicts('course'),
    )
    .option(
      '--roster <csv>',
      "a class list, in place of the course's: adds names and ids, and shows who handed in nothing",
    )
    .addOption(new Option('--shard <i/n>', 'grade part I of N, from 1').argParser(parseShard))
    .option(
      '--seed <n>',
      "seed for the graders' data (default: the class's own, which is kept)",
      wholeNumber(0),
    )
    .option('--fresh', 'grade everything again, reusing no saved result')
    .option('--advice', 'add type errors and lint findings to the feedback; no mark changes');
  withEngineFlags(withOutputFlags(cohort)).action(async (path: string, flags: CohortFlags) =>
    (await import('../commands/cohort.ts')).cohort(path, flags),
  );

  const merge = program
    .command('merge')
    .description("join the shards of a class's run")
    .argument('<dirs...>', "the shards' output folders")
    .option('--roster <csv>', "with --course: a class list in place of the course's");
  withOutputFlags(merge).action(async (dirs: [string, ...string[]], flags: OutputFlags) =>
    (await import('../commands/merge.ts')).merge(dirs, flags),
  );

  program
    .command('mark')
    .description('give rubric points and comments to a graded class, in a browser')
    .argument('<dir>', 'the --out folder of "cohort" or "merge"')
    .option('--course <file>', 'the course file, if it has moved since the grading')
    .option('--port <n>', 'port of the page (default: the first free one from 5720)', portNumber)
    .option('--no-open', 'print the address without opening a browser')
    .action(async (dir: string, flags: MarkFlags) => (await import('../commands/mark.ts')).mark(dir, flags));
}

function withCourseFlags(command: Command): Command {
  return command
    .option('--course <file>', 'a course file: assignments, points, due times, roster and adjustments')
    .option(
      '--assignment <name>',
      "one of the course's assignments (default: those that are due and that anyone has worked on)",
    );
}

function withOutputFlags(command: Command): Command {
  return withCourseFlags(command)
    .requiredOption('--out <dir>', 'where the gradebooks, the feedback and index.html go')
    .option('--similar', 'also look for similar pairs of work')
    .option(
      '--overrule <student>',
      'replace a mark that a person gave in the LMS; repeat it, or give "all"',
      (name, names: string[] | undefined) => [...(names ?? []), name],
    )
    .addOption(reportOption(formatNames({ oneSubmission: false })));
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total && total <= MOST_SHARDS) return { index, total };
  throw new InvalidArgumentError(`Give I/N with I from 1 to N, such as 2/3. N is at most ${MOST_SHARDS}.`);
}
