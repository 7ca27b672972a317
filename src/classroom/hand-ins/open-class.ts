import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { isScript } from '../../grading/intake/file-names.ts';
import { noMarkWords, selectMarkedKatas } from '../../grading/pull-request/marked-katas.ts';
import { UsageError } from '../../text/usage-error.ts';
import { withCollected } from '../collect/with-collected.ts';
import { groupBy } from '../group-by.ts';
import { byId, type Member, type Notify } from '../member.ts';
import { applyRoster } from '../roster/apply-roster.ts';
import type { Roster } from '../roster/read-roster.ts';
import { rowFinder } from '../roster/row-finder.ts';
import { classItems, type ClassSource } from './class-items.ts';
import { findMembers } from './find-members.ts';
import { workedOn } from './worked-on.ts';

/** A whole class, whichever shard of it is then graded. */
export interface Class {
  /** Sorted by id; no two ids are alike, even in letter case. */
  members: Member[];
  katas: Kata[];
  /** Nobody named the katas, so they are those that the class has worked on. */
  areKatasInferred?: true;
  notices: string[];
}

interface ClassOptions {
  katas?: string;
  /** The katas that counted in the last run. */
  before?: readonly string[];
  roster?: Roster;
  groups?: boolean;
  handIns?: Record<string, string>;
}

const TEAM_NAME = /\b(team|group|pair|gruppe|groupe|grupo|equipo)/i;
const ANONYMOUS =
  "This assignment is graded anonymously, so Canvas's download names nobody, and its import takes no mark. Enter the marks from the gradebook file in SpeedGrader, or turn anonymous grading off, then download and export again. A course's feedback zip can be uploaded as it is.";

export async function openClass(source: ClassSource, options: ClassOptions): Promise<Class> {
  const { roster, groups, handIns } = options;
  const { katas: chosen, areKatasInferred } = await chooseKatas(source, options);
  const katas = chosen.filter(({ pullRequest }) => !pullRequest);
  const notices = chosen.filter(({ pullRequest }) => pullRequest).map(noMarkWords);
  if (katas.length === 0 && notices[0]) throw new UsageError(notices[0]);
  const notify = (notice: string): void => void notices.push(notice);
  const canvasIds = new Set(roster?.rows.flatMap(({ student }) => student.canvasId ?? []));
  const find = rowFinder(roster?.rows ?? []);
  const isSomeones = (id: string, others: readonly Member[]): boolean => {
    const [row] = find({ id }).rows;
    return row !== undefined && !others.some((other) => find(other).rows.includes(row));
  };
  const found = findMembers(
    await classItems(source),
    { lone: katas.length <= 1, canvasIds, isSomeones },
    notify,
  );
  const members = withCollected(source.path, found.members, notify);
  if (members.length === 0) {
    const advice = 'Give each student a folder or zip in it, or name a Canvas or Moodle download.';
    throw new UsageError([`"${source.path}" holds no hand-ins.`, ...notices.slice(0, 5), advice].join('\n'));
  }
  if (katas.length === 0) {
    throw new UsageError(
      `No hand-in in "${source.path}" has a readable folder that is named for a kata. If they are lone files or whole projects, say which kata they are for: --katas <id>.`,
    );
  }
  if (roster?.worksheet && isOtherAssignments(roster, members)) {
    throw new UsageError(
      `The worksheet "${roster.file}" is for another assignment: it has these students under other numbers. Download this one's, and name it with --roster, or as the assignment's "roster" in the course file.`,
    );
  }
  const hasStrayWork = found.strays.some(({ kind, name }) => kind === 'unusable' || isScript(name));
  const matched = roster
    ? applyRoster(members, roster, notify, { groups, handIns, hasStrayWork })
    : withoutTeams(members, notify);
  if (members.some(({ canvasAnonymousId }) => canvasAnonymousId)) notify(ANONYMOUS);
  return { members: withCanvasTeams(matched, groups).sort(byId), katas, areKatasInferred, notices };
}

async function chooseKatas(
  source: ClassSource,
  { katas, before = [] }: ClassOptions,
): Promise<Pick<Class, 'katas' | 'areKatasInferred'>> {
  const { catalog } = source;
  if (katas !== undefined) return { katas: selectMarkedKatas(catalog, [katas]) };
  const now = await katasWorkedOn(source);
  const known = before.filter((id) => catalog.some((kata) => kata.id === id));
  // A late upload with only some of the last run's katas does not make the others count for nothing.
  const isSomeOfThem = now.length < known.length && now.every(({ id }) => known.includes(id));
  return isSomeOfThem ? { katas: selectKatas(catalog, known) } : { katas: now, areKatasInferred: true };
}

/** The katas of the source's catalog that the class has a folder for, and has worked on. */
export async function katasWorkedOn(source: ClassSource): Promise<Kata[]> {
  const { members } = findMembers(await classItems(source), { lone: false, canvasIds: new Set() }, () => {});
  return workedOn(members, source.catalog, source.limits);
}

/** Moodle numbers students anew for each assignment. */
function isOtherAssignments({ rows }: Roster, members: readonly Member[]): boolean {
  const pairs = members.flatMap(({ student }) =>
    rows.flatMap((row) =>
      student?.moodleParticipantId && student.name === row.student.name
        ? student.moodleParticipantId === row.student.moodleParticipantId
        : [],
    ),
  );
  return pairs.length > 0 && !pairs.includes(true);
}

/** Canvas gives a group one upload. Where it marks each member apart, the download has a copy for each. */
function withCanvasTeams(members: readonly Member[], groups: boolean | undefined): Member[] {
  const copies = groupBy(members, ({ canvasAttachment }) => canvasAttachment);
  return members.map((member) => {
    const { canvasAttachment, team } = member;
    const [first, second] = copies.get(canvasAttachment)!;
    return canvasAttachment && !team && (groups ?? second)
      ? { ...member, team: { handIn: first.id } }
      : member;
  });
}

/** With no roster, only its name can show that a Moodle number is a team's, and so some other student's too. */
function withoutTeams(members: readonly Member[], notify: Notify): Member[] {
  return members.map((member) => {
    if (!member.student?.moodleParticipantId || !TEAM_NAME.test(member.id)) return member;
    notify(
      `${member.id} looks like a Moodle team, so it is in no import file. Give the assignment's grading worksheet as the roster.`,
    );
    return { ...member, unmatched: true };
  });
}
