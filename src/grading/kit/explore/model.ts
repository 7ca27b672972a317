import type { Context } from '../check.ts';

/** Picks one of some values. Over a run, each gets its turn. */
export type Choose = <Value>(values: readonly Value[]) => Value;

/** Something that a user, a server or a parent can do. */
export interface Move<World> {
  /** The check whose rule this move tries. A failure after it is filed there, and gets that check's hints. */
  under: string;
  /** Whether it can be done now. */
  when?: (world: World) => unknown;
  /** How often it may be made in all, where it is slow. */
  most?: number;
  /** Does it to the page, and to the state. */
  run: (world: World, choose: Choose) => unknown;
}

/** A kata's rules: its state, its moves, and what the page must show. `World` holds the page and the state. */
export interface Model<World> {
  start: (context: Context, choose: Choose) => Promise<World>;
  moves: Record<string, Move<World>>;
  /** Compares the page with the state, after every move. */
  expect: (world: World) => void;
  /** Whether the brief has nothing more to say from here, so that the walk ends. */
  isOver?: (world: World) => unknown;
  /** Walks that are always taken, by the moves' names, for what is too long a way to be met by chance. */
  stories?: string[][];
  /** How many moves the other walks make in all. */
  steps?: number;
}

const filed = new WeakMap<object, string>();
const named = new Set<string>();

/** Runs a comparison whose failure belongs under this check, whatever the last move was. */
export function under(check: string, compare: () => void): void {
  noteNamed(check);
  try {
    compare();
  } catch (error) {
    file(error, check);
    throw error;
  }
}

export function noteNamed(check: string): void {
  named.add(check);
}

/** The checks that an `under` has named since this was last called. */
export function takeNamed(): string[] {
  const names = [...named];
  named.clear();
  return names;
}

export function file(error: unknown, check: string | undefined): void {
  if (error instanceof Object && check !== undefined && !filed.has(error)) filed.set(error, check);
}

export function filedUnder(error: unknown): string | undefined {
  return filed.get(error as object);
}
