import type { Kata } from '../../catalog/catalog.ts';
import type { Limits } from '../../results/schema.ts';
import { isScript } from '../file-names.ts';
import { isInside } from '../project-places.ts';
import { readWork, withNotes } from '../read-work.ts';
import { starterFiles } from '../starter.ts';
import type { Place } from '../survey.ts';
import type { Work } from '../work.ts';

/** Reads the folder of a hand-in that looks most like the starter. A lab need have no App, and tests have none. */
export async function readLikeStarter(
  places: Place[],
  kata: Kata,
  limits: Limits,
): Promise<Work | undefined> {
  const usual = new Set(Array.from(starterFiles(kata).keys(), (path) => path.split('/')[0]!.toLowerCase()));
  const likeness = ({ content }: Place): number => {
    const names = 'items' in content ? content.items.map(({ name }) => name.toLowerCase()) : [];
    return 2 * names.filter((name) => usual.has(name)).length + Number(names.some(isScript));
  };
  const most = Math.max(1, ...places.map(likeness));
  const [place, ...rivals] = places.filter((one) => likeness(one) === most);
  if (!place || !('folder' in place.content)) return undefined;
  const rival = rivals.find((one) => !isInside(one, place));
  if (rival) {
    const message = `Both ${place.path} and ${rival.path} could be the work. Keep the one to grade, and remove the other.`;
    return { refusal: { status: 'invalid', message } };
  }
  const work = await readWork(place.content.folder, kata, limits);
  return withNotes(work, place.path === '' ? [] : [`The files in ${place.path} were graded.`]);
}
