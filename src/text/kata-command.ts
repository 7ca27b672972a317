import path from 'node:path';

/** `kata <args>` as this user must type it: in a clone or a workspace, `kata` is not on the PATH. */
export function kataCommand(args: string): string {
  const script = process.env.npm_lifecycle_event;
  if (script === undefined || script === 'npx')
    return `${script ? 'npx kata' : asStarted()} ${args}`.trimEnd();
  // PowerShell swallows the -- that npm run needs before a flag.
  return args === '' ? 'npm start' : `npx kata ${args}`;
}

function asStarted(): string {
  const file = process.argv[1] ?? '';
  if (path.basename(file) !== 'kata.js') return 'kata';
  const relative = path.relative(process.cwd(), file);
  const shown = relative.startsWith('..') ? file : relative;
  return `node ${typed(shown)}`;
}

/** A path or an address as one word of a command. */
export function typed(word: string): string {
  return /^[\w./\\:][\w./\\:@-]*$/.test(word) ? word : `"${word}"`;
}
