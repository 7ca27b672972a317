import { createRandom } from '../random.ts';

/** What an untried move is worth, and an untried pair and triple. */
const WORTH = [16, 4, 1];

/**
 * Chooses moves so that each, then each pair and triple, gets tried. It does not use the run's seed, which picks
 * only the words: a bug that is found is found on every seed.
 */
export class Planner {
  readonly #tried = new Map<string, number>();
  readonly #turns = new Map<string, number>();
  readonly #random = createRandom('planner');

  timesOf(name: string): number {
    return this.#tried.get(name) ?? 0;
  }

  next(before: readonly string[], possible: readonly string[]): string | undefined {
    const worth = (name: string): number =>
      endings([...before, name]).reduce(
        (sum, key, index) => sum + WORTH[index]! / (1 + 8 * this.timesOf(key)),
        0,
      );
    return this.#random.shuffle(possible).toSorted((a, b) => worth(b) - worth(a))[0];
  }

  note(walk: readonly string[]): void {
    for (const key of endings(walk)) this.#tried.set(key, this.timesOf(key) + 1);
  }

  /** Counts the turns of one place where a move chooses. */
  turn(place: string): number {
    const turn = this.#turns.get(place) ?? 0;
    this.#turns.set(place, turn + 1);
    return turn;
  }
}

function endings(walk: readonly string[]): string[] {
  return WORTH.flatMap((_, index) => (index < walk.length ? walk.slice(-1 - index).join(' ') : []));
}
