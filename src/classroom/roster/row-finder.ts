import { groupBy } from '../group-by.ts';
import type { Member } from '../member.ts';
import type { RosterRow } from './read-roster.ts';

export interface Match {
  /** More than one means that the hand-in could be any of these students'. */
  rows: RosterRow[];
  /** Only a part of the hand-in's name matched, as in `katas-ada`. */
  partial: boolean;
}

const LMS_IDS = ['canvasId', 'moodleParticipantId'] as const;

/** Finds a hand-in's rows by the surest sign that there is: an LMS id, a log-in, a name, a part of a name. */
export function rowFinder(roster: readonly RosterRow[]): (member: Member) => Match {
  const exact = index(roster, (row) => handles(row).map((handle) => handle.toLowerCase()));
  const loose = index(roster, (row) => [...handles(row), ...nameOrders(row.student.name ?? '')].map(fold));
  return ({ id, claims = id, student: own = {} }) => {
    const sameId = roster.filter(({ student }) =>
      LMS_IDS.some((key) => own[key] && own[key] === student[key]),
    );
    if (sameId.length > 0) return { rows: sameId, partial: false };

    // Someone whom the LMS numbers differently is a namesake.
    const possible = (rows: RosterRow[] = []): RosterRow[] =>
      rows.filter(({ student }) => !LMS_IDS.some((key) => own[key] && student[key]));
    const name = own.name ?? (own.canvasId ? claims.replace(`_${own.canvasId}`, '') : claims);
    const byName =
      [exact.get(name.toLowerCase()), loose.get(fold(name))].map(possible).find((rows) => rows.length > 0) ??
      [];
    // A roster made by hand may list Canvas's number under a plain "ID".
    const byNumber = possible(exact.get(own.canvasId ?? ''));
    const both = byName.filter((row) => byNumber.includes(row));
    if (byName.length > 0) return { rows: both.length > 0 ? both : byName, partial: false };
    if (byNumber.length > 0) return { rows: byNumber, partial: true };

    const byPart = parts(name).map((part) => possible(loose.get(fold(part))));
    const rows = LMS_IDS.some((key) => own[key]) ? [] : (byPart.find((found) => found.length > 0) ?? []);
    return { rows, partial: true };
  };
}

function index(roster: readonly RosterRow[], keysOf: (row: RosterRow) => string[]): Map<string, RosterRow[]> {
  const pairs = roster.flatMap((row) =>
    [...new Set(keysOf(row))].filter(Boolean).map((key) => ({ key, row })),
  );
  return new Map(
    [...groupBy(pairs, ({ key }) => key)].map(([key, group]) => [key, group.map(({ row }) => row)]),
  );
}

function handles({ student, aliases }: RosterRow): string[] {
  const { username, email, idNumber, canvasId } = student;
  return [username, email, idNumber, canvasId, ...aliases].flatMap((handle) =>
    handle ? [handle, handle.replace(/@.*/, '')] : [],
  );
}

/** `Ada King Lovelace`, `Lovelace, Ada King` and `King Lovelace, Ada` are one name. */
function nameOrders(name: string): string[] {
  const words = name.split(/[\s,]+/);
  return words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(''));
}

/** Repositories are named `<assignment>-<username>`, and their zips end in `-main`. Longest first. */
function parts(name: string): string[] {
  const words = name.replace(/-(main|master)$/, '').split(/[-_\s]+/);
  const endings = words.map((_, at) => words.slice(at).join(''));
  const beginnings = words.map((_, at) => words.slice(0, words.length - at).join(''));
  return [...endings, ...beginnings]
    .filter((part) => !/^\d{1,3}$/.test(part))
    .sort((a, b) => b.length - a.length);
}

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
