import type { Command } from 'commander';

export function addStudentCommands(_program: Command): void {}
