import { type Kata, loadCatalog } from '../../grading/catalog/catalog.ts';
import { isScript } from '../../grading/intake/file-names.ts';
import { type HandIn, openHandIn } from '../../grading/intake/open-hand-in.ts';
import { readFault } from '../../grading/intake/tree.ts';
import { isAttempt, type Work } from '../../grading/intake/work.ts';
import type { RefusalReason } from '../../grading/results/refusal-reasons.ts';
import type { Limits } from '../../grading/results/schema.ts';
import type { Member } from '../member.ts';

const MOST_NAMED = 4;
let knownIds: string[] | undefined;

/**
 * A student's work, a kata at a time, in no set order. Work that was not surely found and read is flagged `unread`.
 * It never throws: a fault here must not cost anyone else a mark.
 */
export async function* readMember(
  { item, unmarked }: Member,
  katas: readonly Kata[],
  limits: Limits,
): AsyncGenerator<[Kata, Work]> {
  if (!item) {
    const nothing: Work = unmarked
      ? unread('unknown-hand-in', unmarked)
      : { refusal: { status: 'missing', reason: 'no-hand-in', message: 'Nothing was handed in.' } };
    for (const kata of katas) yield [kata, nothing];
    return;
  }
  let handIn: HandIn | undefined;
  const notBegun: [Kata, Work][] = [];
  for (const kata of katas) {
    let work: Work;
    try {
      handIn ??= await openHandIn(item, limits);
      work = await handIn.read(kata, { lone: katas.length === 1 });
    } catch (error) {
      yield [
        kata,
        { refusal: { status: 'error', message: `The grader could not read the work: ${readFault(error)}.` } },
      ];
      continue;
    }
    if (!isAttempt(work)) notBegun.push([kata, work]);
    // A fault at a line of the student's code, such as a merge conflict, has earned its 0.
    else
      yield [
        kata,
        'refusal' in work && !work.refusal.location ? { refusal: { ...work.refusal, unread: true } } : work,
      ];
  }
  if (!handIn || notBegun.length === 0) return;

  const [stray] = handIn.strays([
    ...(knownIds ??= loadCatalog().map(({ id }) => id)),
    ...katas.map(({ id }) => id),
  ]);
  const isNoneBegun = notBegun.length === katas.length;
  const isNoneThere = isNoneBegun && notBegun.every(([, work]) => 'refusal' in work);
  const contents = handIn.contents();
  const hasCode = contents.some((name) => isScript(name.replace(/\.txt$/i, '')));
  const elsewhere = stray !== undefined && `${stray} may be the work, but it is in no kata's folder.`;
  for (const [kata, work] of notBegun) {
    if (!('refusal' in work)) {
      // A lone starter that was graded for want of a kata's folder is its own stray.
      const isHidden = elsewhere && isNoneBegun && !work.isUnfiled;
      yield [
        kata,
        isHidden ? unread('stray-work', "The kata's folder holds only the starter.", elsewhere) : work,
      ];
      continue;
    }
    const { reason = 'no-code', message } = work.refusal;
    const hasNoFolder = reason === 'no-folder';
    if (!isNoneThere) {
      const isSurelyLeftOut = hasNoFolder && !elsewhere;
      yield [kata, isSurelyLeftOut ? work : unread(hasNoFolder ? 'stray-work' : reason, message, elsewhere)];
    } else if (hasCode) {
      const isUnfiled = katas.length > 1 && (hasNoFolder || reason === 'misnamed-folder');
      yield [kata, unread(isUnfiled ? 'unfiled-work' : reason, contentWords(contents), message)];
    } else {
      // Where code belongs is no help to someone who handed in none.
      const lack = contents.length === 0 ? 'empty-hand-in' : 'no-code';
      yield [kata, unread(lack, contentWords(contents), !hasNoFolder && message)];
    }
  }
}

function unread(reason: RefusalReason, ...sentences: (string | false)[]): Work {
  const message = sentences.filter(Boolean).join(' ');
  return { refusal: { status: 'missing', reason, message, unread: true } };
}

function contentWords(contents: readonly string[]): string {
  if (contents.length === 0) return 'The hand-in is empty.';
  const more = contents.length > MOST_NAMED ? `; and ${contents.length - MOST_NAMED} more files` : '';
  return `The hand-in holds ${contents.slice(0, MOST_NAMED).join('; ')}${more}.`;
}
