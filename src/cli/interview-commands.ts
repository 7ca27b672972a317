import type { Command } from 'commander';

export function addInterviewCommands(_program: Command): void {}
