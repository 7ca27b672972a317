import type { Command } from 'commander';
import type { PreviewFlags } from '../commands/preview.ts';
import { portNumber, withEngineFlags } from './options.ts';

export function addPreviewCommand(program: Command): void {
  const command = program
    .command('preview')
    .description('see the brief, your app and its checks in a browser')
    .argument('[kata]', 'an id or a track (default: the current kata)')
    .option('--port <n>', 'port of the page (default: the first free one from 5710)', portNumber)
    .option('--no-open', 'print the address without opening a browser')
    .option('--poll', 'look for saves by polling (WSL, network drives)');
  withEngineFlags(command).action(async (name: string | undefined, flags: PreviewFlags) =>
    (await import('../commands/preview.ts')).preview(name, flags),
  );
}
