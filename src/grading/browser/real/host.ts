import type { ProtocolMapping } from 'devtools-protocol/types/protocol-mapping.d.ts';

/** All that the kit may have done to the work's window from outside. */
export const COMMANDS = [
  'Input.dispatchMouseEvent',
  'Input.dispatchKeyEvent',
  'Input.insertText',
  'Animation.setPlaybackRate',
  'Page.resetNavigationHistory',
  'Storage.clearDataForOrigin',
] as const;

export type Command = (typeof COMMANDS)[number];

/** What the kit, running in a browser, gets from the process that started that browser. */
export interface Host {
  /** Takes charge of the window that the kit has just opened. */
  adoptWindow: () => Promise<unknown>;
  send: <Name extends Command>(
    name: Name,
    ...parameters: ProtocolMapping.Commands[Name]['paramsType']
  ) => Promise<unknown>;
  readFile: (file: string) => string;
}
