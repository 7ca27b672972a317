import { UsageError } from '../../text/usage-error.ts';
import { groupBy } from '../group-by.ts';
import type { Member, Notify } from '../member.ts';
import type { RosterRow } from './roster-row.ts';
import { type Match, rowFinder } from './row-finder.ts';
import { describeRow, lastingName, shortName } from './row-names.ts';

export interface RosterOptions {
  /** Whether a group shares one hand-in. */
  groups?: boolean;
  /** The course file's word on whose each of some hand-ins is. Absent with no course file. */
  handIns?: Readonly<Record<string, string>>;
  /** Some file in the class may be anyone's work. */
  hasStrayWork?: boolean;
}

/** Whose a hand-in is. */
export interface Claim extends Match {
  member: Member;
  /** Those who fit a part of its name, which is not enough. */
  maybe?: RosterRow[];
  /** The teacher says that it is no student's. */
  isNobodys?: boolean;
}

export function claimsOf(
  members: readonly Member[],
  roster: readonly RosterRow[],
  options: RosterOptions,
  notify: Notify,
): Claim[] {
  const find = rowFinder(roster);
  const answers = new Map(Object.entries(options.handIns ?? {}).map(([id, who]) => [id.toLowerCase(), who]));
  const claims = members.map((member): Claim => {
    const answer = answers.get(member.id.toLowerCase());
    if (answer?.toLowerCase() === 'nobody') return { member, rows: [], isNobodys: true };
    if (answer) return { member, ...answered(member, answer, find) };
    const match = find(member);
    // It may have been collected by another roster, which knew the student by something else.
    return {
      member,
      ...(match.rows.length === 0 && member.claims ? find({ ...member, claims: undefined }) : match),
    };
  });
  const patterns = groupBy(claims, ({ partial }) => partial);
  return claims.map((claim) => {
    const { member, rows, partial, team } = claim;
    if (!partial) return claim;
    // `lab1-ada`, `lab1-bo` and `lab1-cy` follow the class's way of naming, so the rest of each name is whole.
    const alike = new Set(patterns.get(partial)!.map((one) => one.rows[0])).size;
    if (alike >= 3 || (alike === 2 && members.length < 4)) return claim;
    const [row] = rows as [RosterRow];
    const who = team ? row.student.group : rows.length === 1 && (lastingName(row.student) ?? shortName(row));
    notify(
      `Is ${member.id} the work of ${rows.map(describeRow).join(team ? ' and ' : ' or ')}? Only a part of its name fits, so it is in no import file. ${sayWhose(member, who || 'their email or id', options)}`,
    );
    return { member, rows: [], maybe: rows };
  });
}

/** The one line that settles whose a hand-in is. */
export function sayWhose({ id }: Member, who: string, { handIns }: RosterOptions): string {
  return handIns
    ? `Say whose it is in the course file, or that it is nobody's: handIns: { ${JSON.stringify(id)}: ${JSON.stringify(who)} }`
    : `To say whose it is, put ${id} in a "Folder" column of their row of the roster.`;
}

function answered({ id }: Member, answer: string, find: ReturnType<typeof rowFinder>): Match {
  const match = find({ id: answer });
  if (!match.partial && (match.team || match.rows.length === 1)) return match;
  throw new UsageError(
    `The course file says that ${id} is the work of "${answer}", who is not one student or group on the roster. Under "handIns", give an email, an id, or nobody.`,
  );
}
