import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import type { Plan } from '../course/plan.ts';
import { type Book, entryOf } from '../record/open-book.ts';
import { earlierResults } from './read-results.ts';

const SEEDS = 2 ** 31;

/**
 * A seed that the class has not practised on. It is the one that this work was last graded with, so that a rerun
 * moves no mark. The first time it comes from the whole class's work, which every shard sees and no student does.
 */
export async function classSeed(
  book: Book,
  { specs }: Plan,
  out: string,
  classHash: () => Promise<string>,
): Promise<number> {
  const recorded = book.pupils
    .flatMap(({ person }) => specs.flatMap((spec) => entryOf(person, spec)?.seen ?? []))
    .sort((a, b) => b.at.localeCompare(a.at));
  const kept = [...recorded, earlierResults(out)].find((one) => one && one.seed !== DEFAULT_SEED);
  return kept?.seed ?? DEFAULT_SEED + 1 + (Number.parseInt((await classHash()).slice(0, 12), 16) % SEEDS);
}
