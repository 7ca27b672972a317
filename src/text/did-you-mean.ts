import { closest, distance } from 'fastest-levenshtein';

/** ` Did you mean "x"?` for a near miss, else nothing. */
export function didYouMean(typed: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const longer = typed.length >= 3 ? known.find((name) => name.includes(typed)) : undefined;
  const guess = longer ?? closest(typed, known);
  const isNear = longer !== undefined || distance(typed, guess) <= Math.max(2, guess.length / 3);
  return isNear ? ` Did you mean "${guess}"?` : '';
}
