/** Ready-made packs. Each is given the sum of its katas' fair times. */
export const PRESETS = {
  junior: ['toggle', 'shopping-list', 'fetch-and-display'],
  mid: ['task-manager', 'search-race'],
  senior: ['optimistic-update', 'slow-list'],
} as const;

export type Preset = keyof typeof PRESETS;
