/** Whether a file holds the settings of one person's machine, which by custom is where keys go. */
export function isLocalEnv(name: string): boolean {
  return /(^|\/)\.env(\.[^/]+)?\.local$/i.test(name);
}

/** Whether it holds settings that a project shares with all who work on it. Its own `npm test` may need them. */
export function isSharedEnv(name: string): boolean {
  return /(^|\/)\.env(\.(development|test|example))?$/.test(name);
}
