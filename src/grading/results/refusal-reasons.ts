/** Why work was not run, where another part of the program decides by it. docs/hand-ins.md says what each means. */
export const REFUSAL_REASONS = [
  'no-folder',
  'empty-hand-in',
  'no-hand-in',
  'unknown-hand-in',
  'no-code',
  'misnamed-folder',
  'unfiled-work',
  'stray-work',
  'search-stopped',
  'unreadable',
  'over-limit',
  'several-versions',
  'no-entry',
  'merge-conflict',
  'unsupported',
  'needs-browser',
  'needs-react-18',
] as const;

export type RefusalReason = (typeof REFUSAL_REASONS)[number];
