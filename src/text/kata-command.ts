import path from 'node:path';

/** `kata <args>` as this user must type it: in a clone or a workspace, `kata` is not on the PATH. */
export function kataCommand(args: string): string {
  const script = process.env.npm_lifecycle_event;
  if (script === 'npx') return `npx kata ${args}`.trimEnd();
  if (script === undefined && path.basename(process.argv[1] ?? '') === 'kata')
    return `kata ${args}`.trimEnd();
  return args === '' ? 'npm start' : `npm run -s kata -- ${args}`;
}
