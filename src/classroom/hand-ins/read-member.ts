import { type Kata, loadCatalog } from '../../grading/catalog/catalog.ts';
import { isScript } from '../../grading/intake/file-names.ts';
import { type HandIn, openHandIn } from '../../grading/intake/open-hand-in.ts';
import { NO_FOLDER, noFolder } from '../../grading/intake/read-kata-folder.ts';
import { readFault } from '../../grading/intake/tree.ts';
import { isAttempt, type Work } from '../../grading/intake/work.ts';
import type { Limits } from '../../grading/results/schema.ts';
import type { Member } from '../member.ts';

const MOST_NAMED = 4;
const GRADE_ALONE =
  "To have it taken as one kata's work, grade that kata alone: --katas <id>, or an --assignment with no other.";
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
      ? unread(unmarked)
      : { refusal: { status: 'missing', message: 'Nothing was handed in.' } };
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
  for (const [kata, work] of notBegun) {
    const elsewhere = stray !== undefined && `${stray} may be the work, but it is in no kata's folder.`;
    if (!('refusal' in work)) {
      // A lone starter that was graded for want of a kata's folder is its own stray.
      const isHidden = elsewhere && isNoneBegun && !work.notes.some((note) => note.startsWith(NO_FOLDER));
      yield [kata, isHidden ? unread(`The kata's folder holds only the starter. ${elsewhere}`) : work];
      continue;
    }
    const { message } = work.refusal;
    const absent = noFolder(kata).refusal.message;
    if (isNoneThere) {
      // Where code belongs is no help to someone who handed in none.
      const cure = hasCode && katas.length > 1 && message.startsWith(absent) && GRADE_ALONE;
      yield [kata, unread(contentWords(contents), (hasCode || message !== absent) && message, cure)];
    } else yield [kata, !elsewhere && message === absent ? work : unread(message, elsewhere)];
  }
}

function unread(...sentences: (string | false)[]): Work {
  const message = sentences.filter(Boolean).join(' ');
  return { refusal: { status: 'missing', message, unread: true } };
}

function contentWords(contents: readonly string[]): string {
  if (contents.length === 0) return 'The hand-in is empty.';
  const more = contents.length > MOST_NAMED ? `; and ${contents.length - MOST_NAMED} more files` : '';
  return `The hand-in holds ${contents.slice(0, MOST_NAMED).join('; ')}${more}.`;
}
