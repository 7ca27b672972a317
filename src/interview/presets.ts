/** Ready-made packs. Each is given the sum of its katas' fair times. */
export const PRESETS = {
  junior: ['toggle', 'shopping-list', 'fetch-and-display'],
  mid: ['task-manager', 'search-race'],
  senior: ['optimistic-update', 'slow-list'],
  'widgets-junior': ['accordion', 'tic-tac-toe'],
  'widgets-mid': ['tabs', 'star-rating'],
  'widgets-senior': ['autocomplete', 'toast-queue'],
  typescript: ['typed-button', 'request-state', 'generic-list'],
  performance: ['responsive-search', 'redux-todos'],
  codebase: ['fleet-bugs', 'fleet-change', 'fleet-review'],
} as const;

export type Preset = keyof typeof PRESETS;
