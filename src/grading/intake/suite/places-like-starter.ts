import type { Kata } from '../../catalog/catalog.ts';
import { isScript } from '../file-names.ts';
import { isInside } from '../project-places.ts';
import { starterFiles } from '../starter.ts';
import type { Place } from '../survey.ts';

/** The outermost folders of a hand-in that look most like the starter. A lab need have no App, and tests have none. */
export function placesLikeStarter(places: Place[], kata: Kata): Place[] {
  const usual = new Set(Array.from(starterFiles(kata).keys(), (path) => path.split('/')[0]!.toLowerCase()));
  const likeness = ({ content }: Place): number => {
    const names = 'items' in content ? content.items.map(({ name }) => name.toLowerCase()) : [];
    return 2 * names.filter((name) => usual.has(name)).length + Number(names.some(isScript));
  };
  const most = Math.max(1, ...places.map(likeness));
  const best = places.filter((place) => likeness(place) === most);
  return best.filter((inner) => !best.some((outer) => isInside(inner, outer)));
}
