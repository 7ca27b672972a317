import { fold } from '../fold.ts';
import { groupBy } from '../group-by.ts';
import type { Member } from '../member.ts';
import type { RosterRow } from './roster-row.ts';
import { handles, repositoryNames } from './row-names.ts';

export interface Match {
  /** More than one means that the hand-in could be any of these students', unless they are a `team`. */
  rows: RosterRow[];
  /** Only a part of the hand-in's name matched. This is the rest of it: `katas*` for `katas-ada`. */
  partial?: string;
  /** The hand-in is a group's. `rows` are the members that are known. */
  team?: boolean;
}

const LMS_IDS = ['canvasId', 'moodleParticipantId'] as const;

/** Finds a hand-in's rows by the surest sign that there is: a group's name, an LMS id, a log-in, a name, a part of one. */
export function rowFinder(roster: readonly RosterRow[]): (member: Member) => Match {
  const groups = index(roster, ({ student, groups = [] }) => [student.group ?? '', ...groups].map(fold));
  const exact = index(roster, (row) => handles(row).map((handle) => handle.toLowerCase()));
  const spelled = index(roster, ({ student: { name = '' } }) => [fold(name.split(',').reverse().join(''))]);
  const loose = index(roster, (row) => [...handles(row), ...nameOrders(row.student.name ?? '')].map(fold));
  const clones = index(roster, ({ repository }) => repositoryNames(repository).map(fold));

  return ({ id, claims = id, student: own = {} }) => {
    const name = own.name ?? (own.canvasId ? claims.replace(`_${own.canvasId}`, '') : claims);
    const sameId = roster.filter(({ student }) =>
      LMS_IDS.some((key) => own[key] && own[key] === student[key]),
    );
    const isPerson = loose.has(fold(name));
    // Moodle numbers teams and participants apart, so a team's number may also be some stranger's.
    const team = isPerson ? undefined : groups.get(fold(name));
    if (team) return { rows: team, team: true };
    if (sameId.length > 0 && sameId.every((row) => couldBeCalled(row, name))) return { rows: sameId };
    // Canvas names a group's upload for the group, and numbers it for one member.
    if (own.canvasId && sameId.length === 1) {
      return { rows: groups.get(fold(sameId[0]!.student.group ?? '')) ?? sameId, team: true };
    }
    // Someone whom the LMS numbers differently is a namesake.
    const possible = (rows: RosterRow[] = []): RosterRow[] =>
      rows.filter(({ student }) => !LMS_IDS.some((key) => own[key] && student[key]));
    // Canvas puts the surname first, so there the order of the words proves nothing.
    const byName =
      [
        exact.get(name.toLowerCase()),
        own.canvasId ? [] : spelled.get(fold(name)),
        loose.get(fold(name)),
        clones.get(fold(name)),
      ]
        .map(possible)
        .find((rows) => rows.length > 0) ?? [];
    // A roster made by hand may list Canvas's number under a plain "ID".
    const byNumber = possible(exact.get(own.canvasId ?? ''));
    const both = byName.filter((row) => byNumber.includes(row));
    if (byName.length > 0)
      return { rows: both.length > 0 ? both : byName, team: shareOnePlace(byName, name) };
    if (byNumber.length > 0) return { rows: byNumber, partial: `${fold(name)}_*` };
    if (LMS_IDS.some((key) => own[key])) return { rows: [] };
    for (const [part, partial] of parts(name)) {
      const rows = loose.get(part) ?? (clones.get(part)?.length === 1 ? clones.get(part) : undefined);
      if (rows) return { rows, partial };
      // A group called "A" or "2" is in too many names.
      if (part.length > 3 && groups.has(part)) return { rows: groups.get(part)!, partial, team: true };
    }
    return { rows: [] };
  };
}

/** Whether the name that the LMS gives is this student's, allowing for a middle name more or less. */
function couldBeCalled({ student }: RosterRow, name: string): boolean {
  if (!student.name || /^(participant|\d+$)/i.test(name)) return true;
  const words = student.name
    .split(/[\s,]+/)
    .map(fold)
    .filter(Boolean);
  const found = words.filter((word) => fold(name).includes(word));
  // Short names hide in long ones, as Ed does in "Red Team".
  return found.length >= Math.min(2, words.length) && found.join('').length * 2 >= fold(name).length;
}

/** A pair is often listed with one repository, or one folder, for both. */
function shareOnePlace(rows: readonly RosterRow[], name: string): boolean {
  const isOneRepository = rows.every(({ repository }) => repository && repository === rows[0]!.repository);
  const isOneFolder = rows.every(({ aliases }) => aliases.some((alias) => fold(alias) === fold(name)));
  return rows.length > 1 && (isOneRepository || isOneFolder);
}

function index(roster: readonly RosterRow[], keysOf: (row: RosterRow) => string[]): Map<string, RosterRow[]> {
  const pairs = roster.flatMap((row) =>
    [...new Set(keysOf(row))].filter(Boolean).map((key) => ({ key, row })),
  );
  return new Map(
    [...groupBy(pairs, ({ key }) => key)].map(([key, group]) => [key, group.map(({ row }) => row)]),
  );
}

/** `Ada King Lovelace`, `Lovelace, Ada King` and `King Lovelace, Ada` are one name. */
function nameOrders(name: string): string[] {
  const words = name.split(/[\s,]+/);
  return words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(''));
}

/** Repositories are named `<assignment>-<username>`, and their zips end in `-main`. Longest first. */
function parts(name: string): [part: string, rest?: string][] {
  const words = name
    .replace(/-(main|master)$/, '')
    .split(/[-_\s]+/)
    .map(fold);
  const cuts = words.slice(1).flatMap((_, at): [string, string][] => {
    const [start, end] = [words.slice(0, at + 1).join(''), words.slice(at + 1).join('')];
    return [
      [end, `${start}*`],
      [start, `*${end}`],
    ];
  });
  return [[words.join('')] satisfies [string], ...cuts]
    .filter(([part]) => !/^\d{1,3}$/.test(part))
    .sort(([a], [b]) => b.length - a.length);
}
