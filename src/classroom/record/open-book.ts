import path from 'node:path';
import type { Adjustment } from '../course/adjustment.ts';
import type { Plan } from '../course/plan.ts';
import { readAdjustments } from '../course/read-adjustments.ts';
import { besideCourse, type AssignmentSpec } from '../course/read-course.ts';
import type { Member } from '../member.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { describeRow } from '../roster/row-names.ts';
import { findPeople } from './find-people.ts';
import { findSaved } from './find-saved.ts';
import { type HandMark, type HandMarks, readHandMarks, withHandMark } from './hand-marks.ts';
import { placeHandMarks } from './place-hand-marks.ts';
import {
  type MarkEntry,
  type MarkRecord,
  type Person,
  readRecord,
  type SavedAssignment,
} from './record-file.ts';
import { rowsOfMembers } from './rows-of-members.ts';
import type { Stored } from './stored.ts';

/** A student of the record, as the roster or a hand-in now shows them. */
export interface Pupil extends RosterRow {
  person: Person;
  /** None for one who is neither on the roster nor among the hand-ins. */
  row?: RosterRow;
}

/** One assignment's part of the book. */
export interface Chapter {
  spec: AssignmentSpec;
  saved: SavedAssignment;
  /** As the adjustments file has them. */
  sheet: Map<Person, Adjustment>;
  hand: Map<Person, HandMark>;
  /** Both together. */
  adjustments: Map<Person, Adjustment>;
}

/** The record of a course's marks, joined to the roster and the adjustments as they now are. */
export interface Book {
  record: Stored<MarkRecord>;
  handMarks?: Stored<HandMarks>;
  pupils: Pupil[];
  /** By the id of their hand-in or result. */
  pupilOf: Map<string, Pupil>;
  chapters: Map<AssignmentSpec, Chapter>;
  notices: string[];
}

/** Beside the course file, since each week has an output folder of its own. */
export function recordFile({ course }: Plan, out: string): string {
  return course ? besideCourse(course, 'marks.json') : path.join(out, 'kata-marks.json');
}

/** Throws a UsageError for any slip in the files, so a run opens it once before it grades. */
export async function openBook(plan: Plan, members: readonly Member[], out: string): Promise<Book> {
  const { course, roster } = plan;
  const record = readRecord(recordFile(plan, out));
  const rowsById = rowsOfMembers(members, roster?.rows ?? []);
  const specs = course?.assignments ?? plan.specs;
  const saved = savedAssignments(record.data, specs);
  const { personOf, questions } = findPeople(
    record.data,
    [...new Set([...(roster?.rows ?? []), ...rowsById.values()])],
    plan.specs.map(({ name }) => name),
  );
  const rows = new Map([...personOf].map(([row, person]) => [person, row]));
  const pupils = new Map(record.data.students.map((person) => [person, toPupil(person, rows.get(person))]));

  const sheets =
    course &&
    (await readAdjustments(
      course,
      (spec) => [...pupils.values()].map((pupil) => asWhenGraded(pupil, spec, plan)),
      (spec) => Boolean(spec.roster) && !plan.specs.includes(spec) && saved.get(spec)!.folders.length === 0,
    ));
  const notices = [...questions];
  if (sheets && sheets.unread.length > 0) {
    notices.push(
      `Nothing is made of "${sheets.unread.join('", "')}" in the adjustments. A column goes to students if it is called "Comment"; call yours "Notes" to end this notice.`,
    );
  }
  const handMarks = course && readHandMarks(course);
  const hands = placeHandMarks(handMarks, specs, record.data.students, notices);
  const chapters = specs.map((spec): [AssignmentSpec, Chapter] => {
    const sheet = new Map(
      [...(sheets?.of.get(spec) ?? [])].map(([{ person }, adjustment]) => [person, adjustment]),
    );
    const hand = hands.get(spec) ?? new Map<Person, HandMark>();
    const adjustments = new Map(sheet);
    for (const [person, mark] of hand) {
      const { differs, ...both } = withHandMark(
        sheet.get(person) ?? {},
        mark,
        spec.rubric?.map(({ name }) => name) ?? [],
      );
      adjustments.set(person, both);
      for (const { name, isSheetLater } of plan.specs.includes(spec) ? differs : []) {
        notices.push(
          `${spec.name}: ${name} for ${describeRow(pupils.get(person)!)} is in both the adjustments and kata mark. The later one counts, which is that of ${isSheetLater ? 'the adjustments' : 'kata mark'}.`,
        );
      }
    }
    return [spec, { spec, saved: saved.get(spec)!, sheet, hand, adjustments }];
  });
  return {
    record,
    handMarks,
    pupils: [...pupils.values()],
    pupilOf: new Map([...rowsById].map(([id, row]) => [id, pupils.get(personOf.get(row)!)!])),
    chapters: new Map(chapters),
    notices,
  };
}

export function entryOf(person: Person, { name }: AssignmentSpec): MarkEntry | undefined {
  return person.entries.find(({ assignment }) => assignment === name);
}

export function ensureEntry(person: Person, spec: AssignmentSpec): MarkEntry {
  if (!entryOf(person, spec)) person.entries.push({ assignment: spec.name, sent: [] });
  return entryOf(person, spec)!;
}

/** Adds the assignments that are new, and follows those that were renamed. */
function savedAssignments(
  record: MarkRecord,
  specs: readonly AssignmentSpec[],
): Map<AssignmentSpec, SavedAssignment> {
  const saved = findSaved(record.assignments, specs);
  const names = new Map([...saved].map(([spec, { name }]) => [name, spec.name]));
  for (const entry of record.students.flatMap(({ entries }) => entries))
    entry.assignment = names.get(entry.assignment) ?? entry.assignment;
  for (const spec of specs) {
    const one = saved.get(spec) ?? { name: spec.name, katas: spec.katas, folders: [] };
    if (!saved.has(spec)) record.assignments.push(one);
    saved.set(spec, Object.assign(one, { name: spec.name, katas: spec.katas }));
  }
  return saved;
}

/** The adjustments may name a student by anything that they were ever known by. */
function toPupil(person: Person, row: RosterRow | undefined): Pupil {
  const handIns = person.entries.flatMap(({ seen }) =>
    seen && !seen.submission.team ? seen.submission.id : [],
  );
  const isListed = Boolean(person.student.name ?? person.student.username ?? person.student.email);
  return {
    ...row,
    student: { ...person.student, ...row?.student },
    aliases: [...new Set([...(row?.aliases ?? []), ...person.names, ...(isListed ? [] : handIns)])],
    person,
    row,
  };
}

/** A row of the adjustments that names a group means those who were in it for that assignment. */
function asWhenGraded(pupil: Pupil, spec: AssignmentSpec, { specs }: Plan): Pupil {
  const then = specs.includes(spec) ? undefined : entryOf(pupil.person, spec)?.seen?.submission.student;
  return then?.group ? { ...pupil, student: { ...pupil.student, group: then.group } } : pupil;
}
