import type { Member } from '../member.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { repositoryNames, rowOf } from '../roster/row-names.ts';
import { matched } from '../standing.ts';
import { likeness, likest, traitsOf } from './likeness.ts';

/** Each student's row, by the id of their hand-in. One who is on no row gets a row of their own. */
export function rowsOfMembers(
  members: readonly Member[],
  roster: readonly RosterRow[],
): Map<string, RosterRow> {
  const students = matched(members);
  const exact = students.map(({ student }) => rowOf(roster, student));
  const taken = new Set(exact);
  // The roster may have changed since the grading, or may know a student only by a folder.
  const free = new Map(
    roster
      .filter((row) => !taken.has(row))
      .map((row) => [
        row,
        traitsOf({ student: row.student, names: [...row.aliases, ...repositoryNames(row.repository)] }),
      ]),
  );
  return new Map(
    students.map(({ id, student = {} }, at) => {
      const own = traitsOf({ student, names: [id] });
      const row = exact[at] ??
        likest(free, ([, traits]) => likeness(own, traits))?.[0] ?? { student, aliases: [id] };
      free.delete(row);
      return [id, row];
    }),
  );
}
