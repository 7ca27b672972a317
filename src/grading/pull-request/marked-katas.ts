import { UsageError } from '../../text/usage-error.ts';
import { type Kata, selectKatas } from '../catalog/catalog.ts';

/** The katas that `names` pick for a class. A review has no mark: a track's is left out, and one that is named is refused. */
export function selectMarkedKatas(catalog: readonly Kata[], names: readonly string[]): Kata[] {
  const picked = selectKatas(catalog, names);
  const marked = picked.filter(({ pullRequest }) => !pullRequest);
  const words = names.flatMap((list) => list.toLowerCase().split(',')).map((name) => name.trim());
  const named = picked.find(
    ({ id, pullRequest }) => pullRequest && (marked.length === 0 || words.includes(id)),
  );
  if (!named) return marked;
  throw new UsageError(noMarkWords(named));
}

export function noMarkWords({ id }: Kata): string {
  return `"${id}" is a review of a pull request, which gives no mark, so a class is graded without it. To read someone's comments beside its faults, use "kata interview review".`;
}
