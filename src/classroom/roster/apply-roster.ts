import { groupBy } from '../group-by.ts';
import { freeId, type Member, type Notify } from '../member.ts';
import { placeTheRest, type Claim } from './place-the-rest.ts';
import type { Roster } from './read-roster.ts';
import type { RosterRow } from './roster-row.ts';
import { rowFinder } from './row-finder.ts';
import { describeRow, shortName } from './row-names.ts';

export interface RosterOptions {
  /** Whether a group shares one hand-in. Left out, the hand-ins decide. */
  groups?: boolean;
  /** Some file in the class may be anyone's work. */
  hasStrayWork?: boolean;
}

/** Gives each student of the roster their hand-in. Where there is doubt, nobody gets it and nobody gets a 0. */
export function applyRoster(
  members: readonly Member[],
  roster: Pick<Roster, 'rows' | 'columnWords'>,
  notify: Notify,
  options: RosterOptions = {},
): Member[] {
  const find = rowFinder(roster.rows);
  const claims: Claim[] = members.map((member) => {
    const match = find(member);
    // It may have been collected by another roster, which knew the student by something else.
    return {
      member,
      ...(match.rows.length === 0 && member.claims ? find({ ...member, claims: undefined }) : match),
    };
  });
  const rivalsFor = groupBy(
    claims
      .filter(({ rows, team }) => team || rows.length === 1)
      .flatMap((claim) => claim.rows.map((row) => ({ row, claim }))),
    ({ row }) => row,
  );
  const owners = new Map<RosterRow, Member>();
  const unmatched: Member[] = [];
  for (const claim of claims) {
    const { member, rows, team } = claim;
    const won = rows.filter((row) => rivalsFor.get(row)?.length === 1 && (team || rows.length === 1));
    for (const row of won) owners.set(row, member);
    if (rows.length === 0) {
      // Canvas's own number is as good as a roster: the student may have joined since it was exported.
      const isKnown = member.student?.canvasId !== undefined && !member.unmatched;
      notify(
        `${member.id} matches nobody on the roster, and was graded under that name${isKnown ? '' : ', for no import file'}.`,
      );
      unmatched.push(isKnown ? member : { ...member, unmatched: true });
      continue;
    }
    if (rows.length > 1 && !team) {
      notify(
        `${member.id} could be ${rows.map(describeRow).join(' or ')}, so it was matched to neither. Put its name in a "Folder" column of the roster.`,
      );
    }
    if (won.length === 0) unmatched.push({ ...member, unmatched: true });
  }
  for (const [row, rivals] of rivalsFor) {
    if (rivals.length === 1) continue;
    notify(
      `${rivals.map(({ claim }) => claim.member.id).join(' and ')} claim ${describeRow(row)} on the roster, whose mark is blank. Remove the one that should not count, then run again.`,
    );
  }
  const byPart = claims.filter(({ partial, member, rows }) => partial && owners.get(rows[0]!) === member);
  if (byPart.length > 0) {
    const list = byPart.map(({ member, rows }) => `${member.id} is ${rows.map(describeRow).join(' and ')}`);
    notify(`Matched to the roster by a part of the name, so check: ${list.join('; ')}.`);
  }
  if (claims.some(({ rows }) => rows.length === 0)) notify(roster.columnWords);

  const doubts = placeTheRest(roster.rows, claims, owners, options, notify);
  const teams = new Set(claims.filter(({ team }) => team).map(({ member }) => member));
  const sharers = groupBy(owners, ([, member]) => member);
  const taken = new Set(members.map(({ id }) => id.toLowerCase()));
  const listed = roster.rows.map((row): Member => {
    const owner = owners.get(row);
    if (!owner) {
      const unmarked = doubts.get(row);
      return {
        id: freeId(shortName(row), taken),
        student: row.student,
        ...(unmarked ? { unmarked } : { absent: true }),
      };
    }
    const { unmatched: _unmatched, student: own, canvasAttachment, ...work } = owner;
    const time = row.handedIn && !work.handedIn && { handedIn: { at: row.handedIn } };
    const sharing = sharers.get(owner)!;
    // The first to own it is the one who handed it in, unless it is named for the group.
    const isOwn = teams.has(owner)
      ? sharing.length === 1 && own?.canvasId !== undefined
      : sharing[0][0] === row;
    const upload = canvasAttachment &&
      (isOwn || own?.canvasId === row.student.canvasId) && { canvasAttachment };
    if (isOwn) return { ...work, student: { ...own, ...row.student }, ...time, ...upload };
    return {
      ...work,
      id: freeId(shortName(row), taken),
      student: row.student,
      sharedFrom: owner.id,
      ...time,
      ...upload,
    };
  });
  return [...unmatched, ...listed];
}
