import type { Kata } from '../../grading/catalog/catalog.ts';
import { type HandIn, openHandIn } from '../../grading/intake/open-hand-in.ts';
import { readFault } from '../../grading/intake/tree.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { Limits } from '../../grading/results/schema.ts';
import type { Member } from '../member.ts';

/** A student's work, a kata at a time. It never throws: a fault here must not cost anyone else a mark. */
export async function* readMember(
  { item }: Member,
  katas: readonly Kata[],
  limits: Limits,
): AsyncGenerator<[Kata, Work]> {
  let handIn: HandIn | undefined;
  const read = async (kata: Kata): Promise<Work> => {
    if (!item) return { refusal: { status: 'missing', message: 'Nothing was handed in.' } };
    try {
      handIn ??= await openHandIn(item, limits);
      return await handIn.read(kata, { lone: katas.length === 1 });
    } catch (error) {
      return {
        refusal: { status: 'error', message: `The grader could not read the work: ${readFault(error)}.` },
      };
    }
  };
  for (const kata of katas) yield [kata, await read(kata)];
}
