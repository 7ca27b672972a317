import type { Kata } from '../../grading/catalog/catalog.ts';
import { openHandIn } from '../../grading/intake/open-hand-in.ts';
import { isAttempt } from '../../grading/intake/work.ts';
import type { Limits } from '../../grading/results/schema.ts';
import type { Member } from '../member.ts';

/** The katas that anyone has worked on; if nobody has, those that anyone handed in. */
export async function workedOn(
  members: readonly Member[],
  catalog: readonly Kata[],
  limits: Limits,
): Promise<Kata[]> {
  const attempted = new Set<Kata>();
  const handedIn = new Set<Kata>();
  for (const { item } of members) {
    if (!item || attempted.size === catalog.length) continue;
    const handIn = await openHandIn(item, limits);
    for (const kata of catalog.filter((kata) => !attempted.has(kata))) {
      const work = await handIn.read(kata);
      if (!('refusal' in work)) handedIn.add(kata);
      // A damaged or locked zip refuses every kata alike, which must not put them all on the class's bill.
      if (isAttempt(work) && !('refusal' in work && work.isOfHandIn)) attempted.add(kata);
    }
  }
  return catalog.filter((kata) => (attempted.size > 0 ? attempted : handedIn).has(kata));
}
