import type { Kata } from '../catalog/catalog.ts';
import type { Work } from './work.ts';

/**
 * What to grade when no kata is named: each track that the work has a folder for, whole. So the core katas
 * alone can pass, while deleting the folder of a failing kata gains nothing.
 */
export function tracksHandedIn(
  catalog: readonly Kata[],
  works: ReadonlyMap<string, Work>,
): { katas: Kata[]; notices: string[] } {
  const isThere = ({ id }: Kata): boolean => {
    const work = works.get(id);
    return work !== undefined && !('refusal' in work && work.refusal.status === 'missing');
  };
  const tracks = new Set(catalog.filter(isThere).map(({ track }) => track));
  if (tracks.size === 0) {
    return {
      katas: [...catalog],
      notices: ['No folder is named for a kata. If the files are one kata\'s, name it after "grade".'],
    };
  }
  const absent = new Set(catalog.map(({ track }) => track).filter((track) => !tracks.has(track)));
  return {
    katas: catalog.filter(({ track }) => tracks.has(track)),
    notices: absent.size === 0 ? [] : [notGraded([...absent])],
  };
}

function notGraded(tracks: string[]): string {
  return tracks.length === 1
    ? `The ${tracks[0]} track was not graded: the work has no folder for it.`
    : `The ${new Intl.ListFormat('en-GB').format(tracks)} tracks were not graded: the work has no folder for them.`;
}
