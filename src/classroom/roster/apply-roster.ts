import { groupBy } from '../group-by.ts';
import { freeId, type Member, type Notify } from '../member.ts';
import type { RosterRow } from './read-roster.ts';
import { rowFinder } from './row-finder.ts';

/** Adds the roster's names and ids, and those who handed in nothing. A doubtful match adds only a notice. */
export function applyRoster(
  members: readonly Member[],
  roster: readonly RosterRow[],
  notify: Notify,
): Member[] {
  const find = rowFinder(roster);
  const matches = members.map((member) => ({ member, ...find(member) }));
  const claims = groupBy(
    matches.filter(({ rows }) => rows.length === 1),
    ({ rows }) => rows[0],
  );
  const byPart: string[] = [];

  const present = matches.map(({ member, rows, partial }): Member => {
    const [row] = rows;
    const rivals = claims.get(row)?.map((claim) => claim.member.id) ?? [];
    if (!row) {
      notify(`${member.id} matches nobody on the roster, and was graded under that name.`);
    } else if (rows.length > 1) {
      notify(
        `${member.id} could be ${rows.map(describe).join(' or ')}, so it was matched to neither. Put its name in a "Folder" column of the roster.`,
      );
    } else if (rivals.length > 1) {
      notify(
        `${rivals.join(' and ')} claim ${describe(row)} on the roster. Each was graded, and none was given the roster's ids; remove the one that should not count, then run again.`,
      );
    } else {
      if (partial) byPart.push(`${member.id} is ${describe(row)}`);
      return { ...member, student: { ...member.student, ...row.student } };
    }
    return member;
  });
  if (byPart.length > 0)
    notify(`Matched to the roster by a part of the name, so check: ${byPart.join('; ')}.`);

  // Someone who may have handed in is not marked absent: a zero would reach the gradebook.
  const claimed = new Set(matches.flatMap(({ rows }) => rows));
  const taken = new Set(members.map(({ id }) => id.toLowerCase()));
  const absent = roster
    .filter((row) => !claimed.has(row))
    .map((row): Member => ({ id: freeId(shortName(row), taken), student: row.student, absent: true }));
  return [...present, ...absent];
}

function shortName({ student, aliases }: RosterRow): string {
  return student.username ?? student.name ?? student.email ?? aliases[0] ?? Object.values(student).join(' ');
}

function describe(row: RosterRow): string {
  const { name, email, username, idNumber, canvasId } = row.student;
  const handle = email ?? username ?? idNumber ?? canvasId;
  return name && handle ? `${name} (${handle})` : (name ?? shortName(row));
}
