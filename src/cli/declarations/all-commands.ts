import { Command } from 'commander';
import packageJson from '../../../package.json' with { type: 'json' };
import { addAuthorCommands } from './author-commands.ts';
import { addClassCommands } from './class-commands.ts';
import { addGradeCommand } from './grade-command.ts';
import { addInitCommand } from './init-command.ts';
import { addInstallCommand } from './install-command.ts';
import { addInterviewCommands } from './interview-commands.ts';
import { addPreviewCommand } from './preview-command.ts';
import { addStudentCommands } from './student-commands.ts';
import { addWarmCommand } from './warm-command.ts';

/** Commands import their code only when they run, which keeps every start quick. */
export function createProgram(): Command {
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
  addInstallCommand(program);
  addInitCommand(program);
  program.commandsGroup('Bootcamps:');
  addClassCommands(program);
  addWarmCommand(program);
  program.commandsGroup('Interviewers and authors:');
  addInterviewCommands(program);
  addAuthorCommands(program);
  return program;
}
