import { seededRandom } from '../browser/window/seeded-random.ts';
import { WORDS } from './words.ts';

/** Seeded data. Graders draw what they type and expect from here, so that printing a fixed text cannot pass. */
export interface Random {
  /** A whole number from `least` to `most`, both included. */
  int: (least: number, most: number) => number;
  pick: <T>(items: readonly T[]) => T;
  shuffle: <T>(items: readonly T[]) => T[];
  /** A lower-case word that this generator has not given before, and that holds no other such word. */
  word: () => string;
  words: (count: number) => string[];
}

export function createRandom(seed: number | string): Random {
  const fraction = seededRandom(seed);
  const int = (least: number, most: number): number => least + Math.floor(fraction() * (most - least + 1));
  const shuffle = <T>(items: readonly T[]): T[] =>
    items
      .map((item) => ({ item, place: fraction() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
  let unused: string[] | undefined;
  const word = (): string => {
    const next = (unused ??= shuffle(WORDS)).pop();
    if (next === undefined) throw new Error(`There are only ${WORDS.length} words. Combine them for more.`);
    return next;
  };
  return {
    int,
    shuffle,
    word,
    pick: (items) => items[int(0, items.length - 1)]!,
    words: (count) => Array.from({ length: count }, word),
  };
}
