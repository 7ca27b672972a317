/** Why work was not run, where another part of the program decides by it. */
export const REFUSAL_REASONS = ['no-folder', 'empty-hand-in'] as const;
