import type { AssignmentSpec } from '../course/read-course.ts';
import { describeRow } from '../roster/row-names.ts';
import { findSaved } from './find-saved.ts';
import type { HandMark, HandMarks } from './hand-marks.ts';
import { likeness, likest, traitsOf } from './likeness.ts';
import type { Person } from './record-file.ts';
import type { Stored } from './stored.ts';

/** Whose each mark from `kata mark` is. One that fits nobody adds a notice. */
export function placeHandMarks(
  stored: Stored<HandMarks> | undefined,
  specs: readonly AssignmentSpec[],
  people: readonly Person[],
  notices: string[],
): Map<AssignmentSpec, Map<Person, HandMark>> {
  const assignments = stored?.data.assignments ?? [];
  const found = findSaved(assignments, specs);
  for (const [{ name, katas }, saved] of found) Object.assign(saved, { name, katas });
  const traits = people.map((person) => ({ person, traits: traitsOf(person) }));
  const placed = new Set<HandMark>();
  const bySpec = [...found].map(([spec, { students }]): [AssignmentSpec, Map<Person, HandMark>] => {
    const marks = new Map<Person, HandMark>();
    for (const mark of students) {
      const own = traitsOf(mark);
      const person = likest(traits, (one) => likeness(own, one.traits))?.person;
      if (!person || marks.has(person)) continue;
      marks.set(person, mark);
      placed.add(mark);
    }
    return [spec, marks];
  });
  for (const { name, students } of assignments) {
    const lost = students
      .filter((mark) => !placed.has(mark))
      .map(({ student, names }) => describeRow({ student, aliases: names }));
    if (lost.length > 0)
      notices.push(
        `${stored!.file} has points or comments for ${lost.join('; ')} in "${name}", which fit no student and assignment of the course. Mend the name there.`,
      );
  }
  return new Map(bySpec);
}
