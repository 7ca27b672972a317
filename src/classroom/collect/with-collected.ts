import type { Member, Notify } from '../member.ts';
import { type CollectedRepo, readCollected } from './collected.ts';

/** Adds what `kata collect` knows: whose each folder is, when it was committed, and who could not be reached. */
export function withCollected(dir: string, members: readonly Member[], notify: Notify): Member[] {
  const found = new Map(members.map((member) => [member.id, member]));
  const students = readCollected(dir)?.students ?? [];
  for (const entry of students) {
    const { folder: id, student: claims, commit, problem, notes = [] } = entry;
    const own = found.get(id);
    for (const note of notes) notify(`${id}: ${note}`);
    if (own && !(problem && commit)) {
      // With no commit, the teacher has put the work there.
      found.set(id, { ...own, claims, ...handInOf(entry) });
    } else if (problem ?? commit) {
      const unmarked = problem ?? 'Their folder is gone since it was collected.';
      found.set(id, { id, claims, unmarked, doubt: 'not-collected' });
    } else found.set(id, { id, claims, absent: true });
  }
  return [...found.values()];
}

function handInOf(entry: CollectedRepo): Pick<Member, 'handedIn'> {
  const { commit, committedAt, changedAt: at = committedAt, katas, authored, pastCutOff } = entry;
  if (!at) return {};
  return {
    handedIn: { at, commit, katas, ...(authored && { authored }), ...(pastCutOff && { pastCutOff }) },
  };
}
