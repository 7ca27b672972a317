import { Command, CommanderError } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { inert } from '../text/inert.ts';
import { UsageError } from '../text/usage-error.ts';
import { addAuthorCommands } from './declarations/author-commands.ts';
import { addClassCommands } from './declarations/class-commands.ts';
import { addGradeCommand } from './declarations/grade-command.ts';
import { addInitCommand } from './declarations/init-command.ts';
import { addInterviewCommands } from './declarations/interview-commands.ts';
import { addPreviewCommand } from './declarations/preview-command.ts';
import { addStudentCommands } from './declarations/student-commands.ts';

/** Commands import their code only when they run, which keeps every start quick. */
export async function main(args: string[]): Promise<void> {
  const program = new Command('kata')
    .description('React katas with an autograder. With no command, opens the watch loop.')
    .version(packageJson.version)
    .showHelpAfterError('Run the command with --help to see what it takes.')
    .enablePositionalOptions()
    .exitOverride();
  program.commandsGroup('Students:');
  addStudentCommands(program);
  addGradeCommand(program);
  addPreviewCommand(program);
  addInitCommand(program);
  program.commandsGroup('Bootcamps:');
  addClassCommands(program);
  program.commandsGroup('Interviewers and authors:');
  addInterviewCommands(program);
  addAuthorCommands(program);

  // A reader that has seen enough (`kata list | head`) is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof CommanderError)) console.error(inert(explain(error)));
  }
}

function explain(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (error instanceof Error && 'syscall' in error) {
    return `${error.message}\nCheck that the path is right and that you may use it, then try again.`;
  }
  const detail = error instanceof Error ? error.stack : String(error);
  return `kata hit a fault of its own. Please report it with these lines:\n${detail}`;
}
