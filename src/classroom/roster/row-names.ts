import type { Student } from '../../grading/results/schema.ts';
import type { RosterRow } from './read-roster.ts';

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
  const { name, email, username, idNumber, canvasId } = row.student;
  const handle = email ?? username ?? idNumber ?? canvasId;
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

/** The row that gave a student their details. */
export function rowOf(rows: readonly RosterRow[], student: Student = {}): RosterRow | undefined {
  const keys = ['canvasId', 'email', 'username', 'idNumber', 'moodleParticipantId', 'name'] as const;
  return rows.find(
    (row) =>
      keys.some((key) => row.student[key]) &&
      keys.every((key) => !row.student[key] || row.student[key] === student[key]),
  );
}
