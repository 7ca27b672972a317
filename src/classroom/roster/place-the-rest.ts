import { fold } from '../fold.ts';
import { groupBy } from '../group-by.ts';
import type { Member, Notify } from '../member.ts';
import type { Claim, RosterOptions } from './claims.ts';
import type { RosterDoubt } from './doubts.ts';
import type { RosterRow } from './roster-row.ts';
import { describeRow } from './row-names.ts';

/**
 * Decides for the students with no hand-in of their own. Those who share their group's are added to `owners`.
 * Returns why others cannot be said to have handed in nothing.
 */
export function placeTheRest(
  roster: readonly RosterRow[],
  claims: readonly Claim[],
  owners: Map<RosterRow, Member>,
  options: RosterOptions,
  notify: Notify,
): Map<RosterRow, RosterDoubt> {
  const doubts = new Map<RosterRow, RosterDoubt>();
  const contested = new Set(claims.flatMap(({ rows }) => rows).filter((row) => !owners.has(row)));
  const groups = [...groupBy(roster, ({ student }) => fold(student.group ?? ''))]
    .filter(([name, rows]) => name && rows.length > 1 && options.groups !== false)
    .map(([, rows]) => ({ rows, handIns: distinct(rows.flatMap((row) => owners.get(row) ?? [])) }));
  // One hand-in for each group shows nothing: tutorial groups look like that early in the week.
  const areTeams =
    options.groups ?? claims.some(({ team, rows }) => team && rows.length > 1 && isGroup(rows));
  const count = (test: (handIns: number) => boolean): number =>
    groups.filter(({ handIns }) => test(handIns.length)).length;
  const areTutorials = !areTeams && count((handIns) => handIns > 1) > count((handIns) => handIns === 1);
  for (const { rows, handIns } of groups) {
    const [first, second] = handIns;
    const isContested = rows.some((row) => contested.has(row));
    if (areTeams && second) {
      notify(
        `The group ${rows[0].student.group} has several hand-ins (${handIns.map(({ id }) => id).join(', ')}), so each counts for its owner alone. To share one mark, keep one.`,
      );
    }
    for (const row of rows.filter((one) => !owners.has(one) && !contested.has(one))) {
      if (areTeams && first && !second && !isContested) owners.set(row, first);
      else if (areTutorials ? first && !second : first || isContested) doubts.set(row, 'group-unclear');
    }
  }

  const loneTeams = claims.filter(
    ({ team, rows }) =>
      team && options.groups !== false && rows.length === 1 && !rows[0]!.student.group && !rows[0]!.groups,
  );
  for (const { member, rows } of loneTeams) {
    notify(
      `${member.id} has the Canvas id of ${describeRow(rows[0]!)} under another name, so it may be a group's. To share its mark, add a "Group" column to the roster. If it is not, set "groups: false" for the assignment.`,
    );
  }
  const strangers = claims.filter(({ rows, isNobodys }) => rows.length === 0 && !isNobodys);
  for (const row of roster.filter((one) => !owners.has(one) && !doubts.has(one))) {
    const couldOwn = ({ member }: Claim): boolean => !(member.student?.canvasId && row.student.canvasId);
    const causes: [RosterDoubt, unknown][] = [
      ['contested', contested.has(row)],
      ['part-of-name', strangers.some(({ maybe }) => maybe?.includes(row))],
      ['anonymous', strangers.some(({ member }) => member.canvasAnonymousId)],
      ['group-unlisted', loneTeams.length > 0],
      ['stray-work', options.hasStrayWork || strangers.some(couldOwn)],
      ['not-in-download', row.handedIn],
    ];
    const [doubt] = causes.find(([, holds]) => holds) ?? [];
    if (doubt) doubts.set(row, doubt);
  }
  return doubts;
}

function isGroup(rows: readonly RosterRow[]): boolean {
  return rows.every(({ student }) => student.group && student.group === rows[0]!.student.group);
}

/** One commit, collected for each of a group, is one hand-in. */
function distinct(handIns: readonly Member[]): Member[] {
  return [...groupBy(handIns, ({ id, handedIn }) => handedIn?.commit ?? id).values()].map(([first]) => first);
}
