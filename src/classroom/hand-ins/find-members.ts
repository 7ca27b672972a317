import { isEntry, isScript, isWork, isArchive } from '../../grading/intake/file-names.ts';
import type { Item } from '../../grading/intake/tree.ts';
import { groupBy } from '../group-by.ts';
import { freeId, type Member, type Notify } from '../member.ts';
import { lmsMembers } from './lms/lms-members.ts';

export interface MemberOptions {
  /** One kata is being graded, so a file such as `ada.tsx` is a hand-in. */
  lone: boolean;
  canvasIds: ReadonlySet<string>;
  /** Whether a file that cannot be graded, such as `ada.pdf`, is named for a student who has no other hand-in. */
  isSomeones?: (id: string, members: readonly Member[]) => boolean;
}

/** Who handed in what. Every item ends up as someone's work or in a notice. `strays` are nobody's. */
export function findMembers(
  items: readonly Item[],
  options: MemberOptions,
  notify: Notify,
): { members: Member[]; strays: Item[] } {
  const { members, others } = lmsMembers(items, options.canvasIds, notify);
  const toMember = (item: Item): Member => ({
    id: item.kind === 'folder' ? item.name : item.name.replace(/(\.tar)?\.\w+$/i, ''),
    item,
  });
  members.push(...others.filter((item) => !whyNobodys(item, options.lone)).map(toMember));
  const strays: Item[] = [];
  for (const item of others) {
    const why = whyNobodys(item, options.lone);
    if (!why) continue;
    if (options.isSomeones?.(toMember(item).id, members)) members.push(toMember(item));
    else {
      notify(`${item.name} was not graded: ${why}.`);
      strays.push(item);
    }
  }
  const rivalries = [...groupBy(members, ({ id }) => id.toLowerCase()).values()];
  return {
    members: rivalries.flatMap((rivals) =>
      rivals.length === 1 ? rivals : tellApart(rivals, members, notify),
    ),
    strays,
  };
}

function whyNobodys(item: Item, lone: boolean): string | undefined {
  if (item.kind === 'unusable') return `it ${item.why}`;
  if (item.kind === 'folder' || isArchive(item.name)) return undefined;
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
    unmatched: true,
  }));
  notify(
    `${renamed.map(({ id }) => id).join(' and ')} claim the same student. Each was graded apart, for no import file; remove the one that should not count, then run again.`,
  );
  return renamed;
}
