import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { UsageError } from '../../text/usage-error.ts';
import { byId, type Member } from '../member.ts';
import { applyRoster } from '../roster/apply-roster.ts';
import { readRoster } from '../roster/read-roster.ts';
import { classItems, type ClassSource } from './class-items.ts';
import { findMembers } from './find-members.ts';
import { workedOn } from './worked-on.ts';

/** A whole class, whichever shard of it is then graded. */
export interface Class {
  /** Sorted by id; no two ids are alike, even in letter case. */
  members: Member[];
  katas: Kata[];
  notices: string[];
}

export async function openClass(
  source: ClassSource,
  options: { katas?: string; roster?: string },
): Promise<Class> {
  const { catalog, limits } = source;
  const named = options.katas === undefined ? undefined : selectKatas(catalog, [options.katas]);
  const roster = options.roster === undefined ? undefined : readRoster(options.roster);
  const canvasIds = new Set(roster?.flatMap(({ student }) => student.canvasId ?? []));
  const items = await classItems(source);

  const notices: string[] = [];
  const notify = (notice: string): void => void notices.push(notice);
  const katas =
    named ??
    (await workedOn(
      findMembers(items, { lone: false, canvasIds }, () => {}),
      catalog,
      limits,
    ));
  const members = findMembers(items, { lone: katas.length <= 1, canvasIds }, notify);
  if (members.length === 0) {
    const advice = 'Give each student a folder or zip in it, or name a Canvas or Moodle download.';
    throw new UsageError([`"${source.path}" holds no hand-ins.`, ...notices.slice(0, 5), advice].join('\n'));
  }
  if (katas.length === 0) {
    throw new UsageError(
      `No hand-in in "${source.path}" has a readable folder that is named for a kata. If they are lone files, say which kata they are for, as in --katas toggle.`,
    );
  }
  return { members: (roster ? applyRoster(members, roster, notify) : members).sort(byId), katas, notices };
}
