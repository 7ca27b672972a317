import { groupBy } from '../group-by.ts';
import { freeId, type Member, type Notify } from '../member.ts';
import { type Claim, claimsOf, type RosterOptions, sayWhose } from './claims.ts';
import { withDoubt } from './doubts.ts';
import { placeTheRest } from './place-the-rest.ts';
import type { Roster } from './read-roster.ts';
import type { RosterRow } from './roster-row.ts';
import { describeRow, shortName } from './row-names.ts';

/** Gives each student of the roster their hand-in. Where there is doubt, nobody gets it and nobody gets a 0. */
export function applyRoster(
  members: readonly Member[],
  roster: Pick<Roster, 'rows' | 'columnWords' | 'hasTeams'>,
  notify: Notify,
  options: RosterOptions = {},
): Member[] {
  const claims = claimsOf(members, roster.rows, options, notify);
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
    if (rows.length === 0 && isExplained(claim)) {
      unmatched.push({ ...member, unmatched: true });
      continue;
    }
    if (rows.length === 0) {
      // Canvas's own number is as good as a roster: the student may have joined since it was exported.
      const isKnown = member.student?.canvasId !== undefined && !member.unmatched;
      notify(
        `${member.id} matches nobody on the roster, and was graded under that name${isKnown ? '.' : `, for no import file. ${sayWhose(member, 'their name', options)}`}`,
      );
      unmatched.push(isKnown ? member : { ...member, unmatched: true });
      continue;
    }
    if (rows.length > 1 && !team) {
      notify(
        `${member.id} could be ${rows.map(describeRow).join(' or ')}, so it was matched to neither. ${sayWhose(member, 'their email or id', options)}`,
      );
    }
    if (won.length === 0) unmatched.push({ ...member, unmatched: true });
  }
  for (const [row, rivals] of rivalsFor) {
    if (rivals.length === 1) continue;
    notify(
      `${rivals.map(({ claim }) => claim.member.id).join(' and ')} claim ${describeRow(row)} on the roster, so none of them counts. Remove the one that should not count, then run again.`,
    );
  }
  if (claims.some((claim) => claim.rows.length === 0 && !isExplained(claim))) notify(roster.columnWords);

  const groups = options.groups ?? (roster.hasTeams || undefined);
  const doubts = placeTheRest(roster.rows, claims, owners, { ...options, groups }, notify);
  const teams = new Set(claims.filter(({ team }) => team).map(({ member }) => member));
  const sharers = groupBy(owners, ([, member]) => member);
  const taken = new Set(members.map(({ id }) => id.toLowerCase()));
  const listed = roster.rows.map((row): Member => {
    const owner = owners.get(row);
    if (!owner) {
      const doubt = doubts.get(row);
      const member = { id: freeId(shortName(row), taken), student: row.student };
      return doubt ? withDoubt(member, doubt) : { ...member, absent: true };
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
    const isNamed = teams.has(owner) && own !== undefined && (!isOwn || options.groups !== false);
    const team = (isNamed || sharing.length > 1) && {
      team: { handIn: owner.id, ...(isNamed && { isNamed, moodleId: own.moodleParticipantId }) },
    };
    if (isOwn) return { ...work, student: { ...own, ...row.student }, ...time, ...upload, ...team };
    return {
      ...work,
      id: freeId(shortName(row), taken),
      student: row.student,
      sharedFrom: owner.id,
      ...time,
      ...upload,
      ...team,
    };
  });
  return [...unmatched, ...listed];
}

/** Whether it is already known why a hand-in is on no row. */
function isExplained({ maybe, isNobodys, member }: Claim): boolean {
  return Boolean(maybe || isNobodys || member.canvasAnonymousId);
}
