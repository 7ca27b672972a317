import type { Manifest } from './manifest.ts';

/** The first release's tracks. They gain no katas, so no private kata can have had one of their ids first. */
const CLOSED_TRACKS = ['core', 'interview'];

/**
 * One kata to a name. The katas of the closed tracks are always the package's. Any other may be newer than the
 * workspace, so it gives way where its id is the name of a private kata or a private track.
 */
export function settleClashes<Kata extends Manifest>(own: readonly Kata[], shipped: readonly Kata[]): Kata[] {
  const isClosed = ({ track }: Kata): boolean => CLOSED_TRACKS.includes(track);
  const theirs = own.filter(({ id }) => !shipped.some((kata) => kata.id === id && isClosed(kata)));
  const taken = new Set(theirs.flatMap(({ id, track }) => [id, track]));
  return [...theirs, ...shipped.filter((kata) => isClosed(kata) || !taken.has(kata.id))];
}
