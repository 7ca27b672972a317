import type { Command } from 'commander';
import { didYouMean } from '../../text/did-you-mean.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { EngineFlags } from '../commands/engine-options.ts';
import type { ListFlags } from '../commands/list.ts';
import type { ResetFlags } from '../commands/reset.ts';
import type { SolutionFlags } from '../commands/solution.ts';
import type { WatchFlags } from '../commands/watch.ts';
import { withEngineFlags } from './options.ts';

const KATA = ['[kata]', 'an id or a track (default: the kata that you are on)'] as const;

export function addStudentCommands(program: Command): void {
  withEngineFlags(program.command('watch', { isDefault: true }))
    .description('check a kata on every save (the default)')
    .argument(...KATA)
    .option('--poll', 'look for saves by polling: for WSL, containers and network drives')
    .action(async (name: string | undefined, flags: WatchFlags) =>
      (await import('../commands/watch.ts')).watch(name, flags),
    );
  program.hook('preSubcommand', () => refuseMistypedCommand(program));

  withEngineFlags(program.command('list'))
    .description('list the katas and your progress')
    .option('--json', 'print the list as JSON')
    .action(async (flags: ListFlags) => (await import('../commands/list.ts')).list(flags));

  program
    .command('lesson')
    .description("show the kata's lesson")
    .argument(...KATA)
    .argument('[heading]', 'only the part under this heading')
    .action(async (name: string | undefined, heading: string | undefined) =>
      (await import('../commands/lesson.ts')).lesson(name, heading),
    );

  withEngineFlags(program.command('hint'))
    .description('give the next hint for the check that fails')
    .argument(...KATA)
    .action(async (name: string | undefined, flags: EngineFlags) =>
      (await import('../commands/hint.ts')).hint(name, flags),
    );

  withEngineFlags(program.command('solution'))
    .description('show the reference, its walkthrough and a diff')
    .argument(...KATA)
    .option('-y, --yes', 'show it before a pass, without asking')
    .action(async (name: string | undefined, flags: SolutionFlags) =>
      (await import('../commands/solution.ts')).solution(name, flags),
    );

  withEngineFlags(program.command('reset'))
    .description('restore the starter, and keep a backup of your work')
    .argument(...KATA)
    .option('-y, --yes', 'reset a kata that passes, without asking')
    .action(async (name: string | undefined, flags: ResetFlags) =>
      (await import('../commands/reset.ts')).reset(name, flags),
    );
}

/** Commander hands any unknown word to the default command, but only a kata or a track belongs there. */
async function refuseMistypedCommand(program: Command): Promise<void> {
  const [word] = program.args;
  const commands = [...program.commands.flatMap((command) => [command.name(), ...command.aliases()]), 'help'];
  if (word === undefined || word.startsWith('-') || commands.includes(word)) return;
  const { loadCatalog } = await import('../../grading/catalog/catalog.ts');
  const katas = loadCatalog().flatMap(({ id, track }) => [id, track]);
  if (katas.includes(word.toLowerCase())) return;
  const guess = didYouMean(word.toLowerCase(), commands) || didYouMean(word.toLowerCase(), katas);
  throw new UsageError(
    `There is no command or kata "${word}".${guess} For the commands: ${kataCommand('--help')}`,
  );
}
