import { Difficulty } from '../catalog/test-fields.ts';
import type { Random } from '../kit/random.ts';
import { filesOf, type PlantedBug } from './bugs.ts';

const TRIES = 3000;

/**
 * Draws `count` bugs, the easiest first, or none if no set can be marked bug by bug. In order, it prefers the usual mix
 * of difficulties, a set that is not in `earlier`, different files, different skills, and bugs that were drawn least.
 */
export function drawBugs(
  bugs: readonly PlantedBug[],
  count: number,
  random: Random,
  earlier: readonly (readonly string[])[] = [],
): PlantedBug[] | undefined {
  const rank = ({ difficulty }: PlantedBug): number => Difficulty.options.indexOf(difficulty);
  const ranked = bugs.toSorted((a, b) => rank(a) - rank(b));
  // The same for every pack, so that all are out of the same points. With even thirds, it is one of each.
  const mix = Array.from(
    { length: count },
    (_, at) => ranked[Math.floor(((at + 0.5) * bugs.length) / count)],
  );
  const costOf = (set: PlantedBug[]): number[] => {
    const shared = earlier.map((ids) => set.filter(({ id }) => ids.includes(id)).length);
    return [
      set.filter((bug, at) => bug.difficulty !== mix[at]?.difficulty).length,
      shared.filter((number) => number === count).length,
      repeatsIn(set.flatMap(filesOf)),
      repeatsIn(set.map(({ skill }) => skill)),
      shared.reduce((sum, number) => sum + number ** 2, 0),
    ];
  };
  return Array.from({ length: TRIES }, () => random.shuffle(bugs).slice(0, count))
    .filter((set) => set.length === count && repeatsIn(set.flatMap(({ checks }) => checks)) === 0)
    .map((set) => set.sort((a, b) => rank(a) - rank(b)))
    .map((set) => ({ set, cost: costOf(set) }))
    .sort((a, b) => a.cost.map((part, at) => part - b.cost[at]!).find((gap) => gap !== 0) ?? 0)[0]?.set;
}

function repeatsIn(names: readonly string[]): number {
  return names.length - new Set(names).size;
}
