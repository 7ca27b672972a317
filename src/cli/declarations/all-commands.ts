import { Command, CommanderError } from 'commander';
import { ownVersion } from '../../workspace/version.ts';
import { addAuthorCommands } from './author-commands.ts';
import { addClassCommands } from './class-commands.ts';
import { addGradeCommand } from './grade-command.ts';
import { addInitCommand } from './init-command.ts';
import { addInstallCommand } from './install-command.ts';
import { addInterviewCommands } from './interview-commands.ts';
import { addPreviewCommand } from './preview-command.ts';
import { addStudentCommands } from './student-commands.ts';
import { addUpdateCommand } from './update-command.ts';
import { addWarmCommand } from './warm-command.ts';

/** Commands import their code only when they run, which keeps every start quick. */
export function createProgram(): Command {
  const program = new Command('kata')
    .description('React katas with an autograder. With no command, opens the watch loop.')
    .option('-V, --version', 'show the version, with a code for this set of graders')
    .showHelpAfterError('Run the command with --help to see what it takes.')
    .enablePositionalOptions()
    .exitOverride()
    // Commander's own .version() would have the graders read at every start.
    .on('option:version', () => {
      console.log(ownVersion());
      throw new CommanderError(0, 'commander.version', '');
    });
  program.commandsGroup('Students:');
  addStudentCommands(program);
  addGradeCommand(program);
  addPreviewCommand(program);
  addInstallCommand(program);
  addInitCommand(program);
  addUpdateCommand(program);
  program.commandsGroup('Bootcamps:');
  addClassCommands(program);
  addWarmCommand(program);
  program.commandsGroup('Interviewers and authors:');
  addInterviewCommands(program);
  addAuthorCommands(program);
  return program;
}
