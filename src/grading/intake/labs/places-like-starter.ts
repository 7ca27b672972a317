import { posix } from 'node:path';
import type { Kata } from '../../catalog/catalog.ts';
import { isScript } from '../file-names.ts';
import { isInside } from '../project-places.ts';
import { starterFiles } from '../starter.ts';
import { itemsOf, type Place } from '../survey.ts';

/** The outermost folders of a hand-in that look most like the starter. A lab need have no App, and tests have none. */
export function placesLikeStarter(places: Place[], kata: Kata): Place[] {
  const usual = new Set(Array.from(starterFiles(kata).keys(), (path) => path.split('/')[0]!.toLowerCase()));
  const scripts = [...starterFiles(kata).keys()].filter(isScript);
  const seen = new Set(
    places.flatMap((place) => itemsOf(place).map(({ name }) => posix.join(place.path, name).toLowerCase())),
  );
  const likeness = (place: Place): number => {
    const names = itemsOf(place).map(({ name }) => name.toLowerCase());
    const has = (path: string): boolean => seen.has(posix.join(place.path, path).toLowerCase());
    // Any vendored package has a src/ and a package.json, so the starter's own scripts count for more.
    const own = scripts.filter((path) => has(path) || has(path.replace(/^src\//, ''))).length;
    return 10 * own + 2 * names.filter((name) => usual.has(name)).length + Number(names.some(isScript));
  };
  const most = Math.max(1, ...places.map(likeness));
  const best = places.filter((place) => likeness(place) === most);
  return best.filter((inner) => !best.some((outer) => isInside(inner, outer)));
}
