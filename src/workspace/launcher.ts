/** Where a workspace has templates/workspace/launcher.js, which installs what is out of date and then starts kata. */
export const LAUNCHER = 'vendor/kata.js';

export function scriptsFor(kata: string): Record<string, string> {
  return { start: kata, kata, grade: `${kata} grade`, preview: `${kata} preview` };
}
