import type { Manifest } from './manifest.ts';
import { GAVE_WAY, trackOf } from './tracks.ts';

/**
 * One meaning to a name. The katas of the first release's tracks are always the package's. Any other may be newer
 * than the workspace, so it gives way where its id is the name of a private kata or a private track. Where its
 * track's name is, it stays, on a track of another name.
 */
export function settleClashes<Kata extends Manifest & { paths: { root: string } }>(
  own: readonly Kata[],
  shipped: readonly Kata[],
): Kata[] {
  const isClosed = (kata: Kata): boolean => trackOf(kata) !== undefined && !trackOf(kata)?.katas;
  const isNewer = (kata: Kata): boolean => trackOf(kata)?.katas !== undefined;
  const namesOf = (katas: Kata[]): Set<string> => new Set(katas.flatMap(({ id, track }) => [id, track]));

  const theirs = own.filter(({ id }) => !shipped.some((kata) => kata.id === id && isClosed(kata)));
  const theirNames = namesOf(theirs);
  const all = [...theirs, ...shipped.filter((kata) => isClosed(kata) || !theirNames.has(kata.id))];

  // In a clone, and in the package that a workspace carries, both kinds lie in one folder.
  const isTheirs = (kata: Kata): boolean =>
    !isNewer(kata) || !shipped.some(({ id, paths }) => id === kata.id && paths.root === kata.paths.root);
  const taken = namesOf(all.filter(isTheirs));
  const freeName = (track: string): string => (taken.has(track) ? freeName(GAVE_WAY + track) : track);
  return all.flatMap((kata) =>
    isTheirs(kata) ? kata : taken.has(kata.id) ? [] : { ...kata, track: freeName(kata.track) },
  );
}
