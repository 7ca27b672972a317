import { fold } from '../fold.ts';
import { groupBy } from '../group-by.ts';
import type { Member, Notify } from '../member.ts';
import type { RosterRow } from './roster-row.ts';
import type { Match } from './row-finder.ts';
import { describeRow } from './row-names.ts';

export interface Claim extends Match {
  member: Member;
}

const MOST_NAMES = 10;

/**
 * Decides for the students with no hand-in of their own. Those who share their group's are added to `owners`.
 * Returns why others cannot be said to have handed in nothing, in words that name no classmate.
 */
export function placeTheRest(
  roster: readonly RosterRow[],
  claims: readonly Claim[],
  owners: Map<RosterRow, Member>,
  options: { groups?: boolean; hasStrayWork?: boolean },
  notify: Notify,
): Map<RosterRow, string> {
  const doubts = new Map<RosterRow, string>();
  const contested = new Set(claims.flatMap(({ rows }) => rows).filter((row) => !owners.has(row)));
  const groups = [...groupBy(roster, ({ student }) => fold(student.group ?? ''))]
    .filter(([name, rows]) => name && rows.length > 1 && options.groups !== false)
    .map(([, rows]) => ({ rows, handIns: distinct(rows.flatMap((row) => owners.get(row) ?? [])) }));
  // In tutorial groups everyone hands in; in teams, one member does.
  const count = (test: (handIns: number) => boolean): number =>
    groups.filter(({ handIns }) => test(handIns.length)).length;
  const areTeams = options.groups ?? count((handIns) => handIns === 1) >= count((handIns) => handIns > 1);
  const shared: RosterRow[] = [];
  for (const { rows, handIns } of groups) {
    const [first, second] = handIns;
    const isContested = rows.some((row) => contested.has(row));
    if (areTeams && second) {
      notify(
        `The group ${rows[0].student.group} has several hand-ins (${handIns.map(({ id }) => id).join(', ')}), so each counts for its owner alone. To share one mark, keep one.`,
      );
    }
    for (const row of rows.filter((one) => !owners.has(one) && !contested.has(one))) {
      if (areTeams && first && !second && !isContested) {
        owners.set(row, first);
        shared.push(row);
      } else if (areTeams ? first || isContested : first && !second) {
        doubts.set(row, "It is not clear which hand-in is their group's, or whether the group shares one.");
      }
    }
  }
  if (shared.length > 0 && options.groups === undefined) {
    notify(
      `Marked for a groupmate's hand-in, by the roster's groups: ${names(shared)}. If groups do not share work, set "groups: false" for the assignment, or rename that column.`,
    );
  }

  const loneTeams = claims.filter(
    ({ team, rows }) => team && rows.length === 1 && !rows[0]!.student.group && !rows[0]!.groups,
  );
  for (const { member, rows } of loneTeams) {
    notify(
      `${member.id} has the Canvas id of ${describeRow(rows[0]!)} under another name, so it may be a group's. To share its mark, add a "Group" column to the roster.`,
    );
  }
  const strangers = claims.filter(({ rows }) => rows.length === 0).map(({ member }) => member);
  for (const row of roster.filter((one) => !owners.has(one) && !doubts.has(one))) {
    const couldOwn = ({ student }: Member): boolean => !(student?.canvasId && row.student.canvasId);
    if (contested.has(row)) doubts.set(row, 'No one hand-in is surely theirs.');
    else if (loneTeams.length > 0) doubts.set(row, "They may share a group's hand-in.");
    else if (options.hasStrayWork || strangers.some(couldOwn))
      doubts.set(row, 'A hand-in that matches nobody may be theirs.');
    else if (row.handedIn)
      doubts.set(row, 'The roster says that they handed in, but their work is not among the files.');
  }
  for (const [why, entries] of groupBy(doubts, ([, cause]) => cause)) {
    notify(`Left blank, not 0: ${names(entries.map(([row]) => row))}. ${why}`);
  }
  return doubts;
}

/** One commit, collected for each of a group, is one hand-in. */
function distinct(handIns: readonly Member[]): Member[] {
  return [...groupBy(handIns, ({ id, handedIn }) => handedIn?.commit ?? id).values()].map(([first]) => first);
}

function names(rows: readonly RosterRow[]): string {
  const more = rows.length > MOST_NAMES ? ` and ${rows.length - MOST_NAMES} more` : '';
  return rows.slice(0, MOST_NAMES).map(describeRow).join('; ') + more;
}
