import type { Item } from '../grading/intake/tree.ts';
import type { SubmissionResult } from '../grading/results/schema.ts';

/** One student of a class, before grading. Those whose work was not found have no `item`. */
export interface Member extends Omit<SubmissionResult, 'katas'> {
  item?: Item;
  /** What to match it to the roster by, where its id had to be something else. */
  claims?: string;
}

/** Tells the teacher of something that was left out or had to be chosen. */
export type Notify = (notice: string) => void;

/** In any letter case, and by code unit, so that every machine orders, and so shards, a class alike. */
export function byId(a: { id: string }, b: { id: string }): number {
  const [one, other] = [`${a.id.toLowerCase()}\0${a.id}`, `${b.id.toLowerCase()}\0${b.id}`];
  return one < other ? -1 : Number(one > other);
}

/** `wanted`, numbered if `taken` holds it in any letter case. Adds the result to `taken`. */
export function freeId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let copy = 2; taken.has(id.toLowerCase()); copy++) id = `${wanted} (${copy})`;
  taken.add(id.toLowerCase());
  return id;
}
