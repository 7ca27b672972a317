import type { Student } from '../../grading/results/schema.ts';
import { groupBy } from '../group-by.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { describeRow, lastingName, shortName } from '../roster/row-names.ts';
import { hasHandIn } from '../standing.ts';
import { isRowNumber, likeness, likest, resembles, traitsOf } from './likeness.ts';
import type { MarkEntry, MarkRecord, Person } from './record-file.ts';

const LASTING = ['canvasId', 'email', 'username', 'idNumber', 'alias', 'name'] as const;

interface People {
  personOf: Map<RosterRow, Person>;
  /** Someone with saved marks who is on no row, and the row that may be theirs. */
  questions: string[];
}

/** Gives each row its person in the record, whatever columns, addresses or order the roster has had. Adds the new. `assignments` are those being graded. */
export function findPeople(
  record: MarkRecord,
  rows: readonly RosterRow[],
  assignments: readonly string[],
): People {
  const today = rows.map((row) => ({ row, traits: traitsOf({ student: row.student, names: namesOf(row) }) }));
  const saved = record.students.map((person) => {
    const traits = traitsOf(person);
    const own = [formerHandle(person), ...person.names].map((name) => name.toLowerCase());
    const isNamedBy = ({ aliases }: RosterRow): boolean =>
      aliases.some((alias) => own.includes(alias.toLowerCase()));
    // Within one assignment, Moodle's number does tell namesakes apart.
    const numbers = person.entries.flatMap(({ assignment, seen }) =>
      assignments.includes(assignment) ? (seen?.submission.student?.moodleParticipantId ?? []) : [],
    );
    const isNamesake = ({ student }: RosterRow): boolean =>
      numbers.some((number) => number !== (student.moodleParticipantId ?? number)) && !lastingName(student);
    const score = (one: (typeof today)[number]): number =>
      isNamesake(one.row) ? 0 : likeness(traits, one.traits) + Number(isNamedBy(one.row));
    const best = likest(today, score);
    return { person, traits, row: best?.row, score: best ? score(best) : 0, isNamedBy };
  });
  const claimants = groupBy(saved, ({ row }) => row);
  const joined = new Set<Person>();
  const personOf = new Map<RosterRow, Person>();
  for (const row of rows) {
    const rivals = claimants.get(row) ?? [];
    const found = likest(rivals, ({ score }) => score)?.person;
    const person = found ?? { student: {}, names: [], entries: [] };
    if (!found) record.students.push(person);
    // Two who were graded side by side are two people, unless the roster says otherwise.
    const areApart = rivals.some((a) => rivals.some((b) => a !== b && overlap(a.person, b.person)));
    for (const other of rivals) {
      if (other.person === person || (areApart && !other.isNamedBy(row))) continue;
      join(person, other.person);
      joined.add(other.person);
    }
    learn(person, row.student, namesOf(row));
    personOf.set(row, person);
  }
  record.students = record.students.filter((person) => !joined.has(person));

  const present = new Set([...personOf.values(), ...joined]);
  const questions = saved
    .filter(({ person }) => !present.has(person) && person.entries.some(hasWork))
    .flatMap(({ person, traits }) => {
      const like = today.filter(
        (one) => resembles(traits, one.traits) && !overlap(person, personOf.get(one.row)!),
      );
      const former = { student: person.student, aliases: person.names };
      return like.length === 0
        ? []
        : `Is ${like.map(({ row }) => describeRow(row)).join(' or ')} the ${describeRow(former)} of earlier runs? Until you say so, those marks are kept apart. If so, put "${formerHandle(person)}" in a "Folder" column of their row of the roster.`;
    });
  return { personOf, questions };
}

/** What a teacher writes in the roster to say whose saved marks these are. */
function formerHandle({ student, names }: Person): string {
  return lastingName(student) ?? shortName({ student, aliases: names });
}

/** A folder or repository may pass to someone else, so it counts only for a student who has nothing better. */
function namesOf(row: RosterRow): string[] {
  return LASTING.some((key) => row.student[key]) ? [] : [shortName(row)];
}

function learn(person: Person, student: Student, names: readonly string[]): void {
  const former = LASTING.flatMap((key) => {
    const old = person.student[key];
    return old && student[key] && old !== student[key] && !isRowNumber(old) ? old : [];
  });
  const { section: _section, group: _group, ...lasting } = student;
  person.student = { ...person.student, ...lasting };
  person.names = [...new Set([...person.names, ...former, ...names])];
}

function join(person: Person, other: Person): void {
  learn(person, other.student, other.names);
  for (const entry of other.entries) {
    const own = person.entries.find(({ assignment }) => assignment === entry.assignment);
    if (own && (hasWork(own) || !hasWork(entry))) continue;
    person.entries = [...person.entries.filter((one) => one !== own), entry];
  }
}

function overlap(a: Person, b: Person): boolean {
  return a.entries.some(
    (one) => hasWork(one) && b.entries.some((other) => other.assignment === one.assignment && hasWork(other)),
  );
}

function hasWork({ seen, carried }: MarkEntry): boolean {
  return carried !== undefined || (seen !== undefined && hasHandIn(seen.submission));
}
