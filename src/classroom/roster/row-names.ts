import type { Student } from '../../grading/results/schema.ts';
import { groupBy } from '../group-by.ts';
import type { RosterRow } from './roster-row.ts';

/** What to call a student's folder or result when they have no hand-in to take a name from. */
export function shortName({ student, aliases, repository }: RosterRow): string {
  return (
    student.username ??
    student.name ??
    student.email ??
    aliases[0] ??
    repositoryNames(repository)[0] ??
    Object.values(student).join(' ')
  );
}

export function describeRow(row: RosterRow): string {
  const { name } = row.student;
  const handle = lastingName(row.student);
  return name && handle ? `${name} (${handle})` : (name ?? shortName(row));
}

/** Every log-in, address and id, also without its domain. */
export function handles({ student, aliases }: RosterRow): string[] {
  const { username, email, idNumber, canvasId } = student;
  return [username, email, idNumber, canvasId, ...aliases].flatMap((handle) =>
    handle ? [handle, handle.replace(/@.*/, '')] : [],
  );
}

/** What a clone of the repository may be called: by its owner and name, its name, or its owner. */
export function repositoryNames(address = ''): string[] {
  const path = address.replace(/\/(-\/)?(tree|blob)\/.*|(\.git)?\/*$/, '');
  const [name, owner] = path.split(/[/\\:]/).reverse();
  return name ? [...(owner ? [`${owner}-${name}`, owner] : []), name] : [];
}

const IDENTITY = [
  'canvasId',
  'email',
  'username',
  'idNumber',
  'moodleParticipantId',
  'name',
  'alias',
] as const;

/** Gives an `alias` to each student whom only their folder or repository tells from another. */
export function tellNamesakesApart(rows: readonly RosterRow[]): void {
  for (const alike of groupBy(rows, ({ student }) =>
    JSON.stringify(IDENTITY.map((key) => student[key])),
  ).values()) {
    for (const { student, aliases, repository } of alike.length > 1 ? alike : []) {
      const alias = aliases[0] ?? repositoryNames(repository)[0];
      if (alias) student.alias = alias;
    }
  }
}

/** The row that gave a student their details. Of several that could have, the one that gave the most. */
export function rowOf(rows: readonly RosterRow[], student: Student = {}): RosterRow | undefined {
  const given = (row: RosterRow): number =>
    Object.entries(row.student).filter(([key, value]) => value && student[key as keyof Student] === value)
      .length;
  return rows
    .filter(
      (row) =>
        IDENTITY.some((key) => row.student[key]) &&
        IDENTITY.every((key) => !row.student[key] || row.student[key] === student[key]),
    )
    .sort((a, b) => given(b) - given(a))[0];
}

/** What stays the same from week to week. Moodle's participant number does not. */
export function lastingName({ email, username, idNumber, canvasId, alias }: Student): string | undefined {
  return email ?? username ?? idNumber ?? canvasId ?? alias;
}
