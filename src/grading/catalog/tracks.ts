export interface Track {
  name: string;
  /** What it teaches, in a few words. */
  about: string;
  /**
   * Its katas, for a track that is newer than the first release. A clone keeps private katas beside ours, so only
   * this list can tell the two apart. The first release's tracks have none, and gain no katas.
   */
  katas?: string[];
}

/** The shipped tracks, in teaching order. */
export const TRACKS: Track[] = [
  { name: 'core', about: 'React from the first component' },
  { name: 'interview', about: 'bugs and patterns that interviews probe' },
  {
    name: 'widgets',
    about: 'controls for mouse, keys and screen reader',
    katas: [
      'accordion',
      'tabs',
      'modal-dialog',
      'star-rating',
      'autocomplete',
      'file-explorer',
      'tic-tac-toe',
      'toast-queue',
    ],
  },
  {
    name: 'types',
    about: 'props and state that the compiler checks',
    katas: ['typed-button', 'request-state', 'generic-list'],
  },
  {
    name: 'testing',
    about: 'tests that catch real bugs',
    katas: ['test-seat-picker', 'test-gift-form', 'test-parcel-tracker', 'test-idle-hook'],
  },
  { name: 'advanced', about: 'concurrent rendering and stores', katas: ['responsive-search', 'redux-todos'] },
];

/** Goes before the name of a shipped track that has given way to a private name. */
export const GAVE_WAY = 'shipped-';

/** The shipped track that a kata is on, under whichever name. */
export function trackOf({ id, track }: { id: string; track: string }): Track | undefined {
  return TRACKS.find(({ name, katas }) =>
    katas ? katas.includes(id) && track.replaceAll(GAVE_WAY, '') === name : track === name,
  );
}
