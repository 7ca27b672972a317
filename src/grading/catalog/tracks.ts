/** The shipped tracks in teaching order, and what each teaches. */
export const TRACKS: ReadonlyMap<string, string> = new Map([
  ['core', 'React from the first component'],
  ['projects', 'a whole app, built in stages'],
  ['interview', 'bugs and patterns that interviews probe'],
  ['widgets', 'controls for mouse, keys and screen reader'],
  ['types', 'props and state that the compiler checks'],
  ['testing', 'tests that catch real bugs'],
  ['advanced', 'concurrent rendering and stores'],
  ['codebase', 'find your way in a larger app, mend it and review it'],
]);

/** A private kata joins these. Any other name that a workspace uses means its own katas alone. */
export const OPEN_TRACKS: readonly string[] = ['core', 'interview'];
