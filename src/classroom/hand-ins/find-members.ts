import { isEntry, isScript, isWork, isZip } from '../../grading/intake/file-names.ts';
import type { Item } from '../../grading/intake/tree.ts';
import { groupBy } from '../group-by.ts';
import { freeId, type Member, type Notify } from '../member.ts';
import { lmsMembers } from './lms/lms-members.ts';

export interface MemberOptions {
  /** One kata is being graded, so a file such as `ada.tsx` is a hand-in. */
  lone: boolean;
  canvasIds: ReadonlySet<string>;
}

/** Who handed in what. Every item ends up as someone's work or in a notice. */
export function findMembers(items: readonly Item[], options: MemberOptions, notify: Notify): Member[] {
  const { members, others } = lmsMembers(items, options.canvasIds, notify);
  for (const item of others) {
    const why = whyNobodys(item, options.lone);
    if (why) notify(`${item.name} was not graded: ${why}.`);
    else members.push({ id: item.kind === 'file' ? item.name.replace(/\.\w+$/, '') : item.name, item });
  }
  return [...groupBy(members, ({ id }) => id.toLowerCase()).values()].flatMap((rivals) =>
    rivals.length === 1 ? rivals : tellApart(rivals, members, notify),
  );
}

function whyNobodys(item: Item, lone: boolean): string | undefined {
  if (item.kind === 'unusable') return `it ${item.why}`;
  if (item.kind === 'folder' || isZip(item.name)) return undefined;
  if (/\.(rar|7z|tar|t?gz)$/i.test(item.name)) return 'only zips are opened, so unpack it into a folder';
  if (!isScript(item.name) || !isWork(item.name) || isEntry(item.name)) return 'it matches no student';
  return lone ? undefined : 'a lone file counts only when --katas names one kata';
}

/** Each rival is graded under a name of its own. The teacher chooses; the grader does not. */
function tellApart(rivals: Member[], all: Member[], notify: Notify): Member[] {
  const taken = new Set(all.filter((member) => !rivals.includes(member)).map(({ id }) => id.toLowerCase()));
  const renamed = rivals.map((rival) => ({
    ...rival,
    id: freeId(rival.item?.name ?? rival.id, taken),
    claims: rival.id,
  }));
  notify(
    `${renamed.map(({ id }) => id).join(' and ')} claim the same student. Each was graded apart; remove the one that should not count, then run again.`,
  );
  return renamed;
}
