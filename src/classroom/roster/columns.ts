import type { Student } from '../../grading/results/schema.ts';

/** `alias` only helps to match a hand-in; it is not reported. */
export type Column = keyof Student | 'firstName' | 'lastName' | 'identifier' | 'alias';

const HEADINGS: [Column, RegExp][] = [
  ['name', /^(student|learner)$|^(student|full|sortable|display)?name$/],
  ['firstName', /^(student)?(first|given|fore)names?$|^first$/],
  ['lastName', /^(student)?(last|family|sur)name$|^last$/],
  ['email', /^(student)?e?mail(address)?$/],
  ['username', /^(user(name)?|(sis)?login(id|name)?)$/],
  ['idNumber', /^(sis(user)?id|idnumber|student(id|number|no)|id|userid)$/],
  ['canvasId', /^canvas(user)?id$/],
  ['moodleParticipantId', /^(moodle)?participant(id)?$/],
  ['identifier', /^identifier$/],
  ['section', /^(section|group)s?$/],
  ['alias', /^((github|gitlab)(user(name)?|login|handle)?|folder|repo(sitory)?|submission|handle)$/],
];

/** What each cell of a heading row stands for, in any letter case, spacing or punctuation. */
export function readColumns(cells: readonly string[]): (Column | undefined)[] {
  const headings = cells.map((cell) => cell.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  // Only in Canvas's gradebook export is a bare "ID" Canvas's own.
  const isCanvas =
    headings.some((heading) => heading.startsWith('sis')) ||
    headings.slice(0, 3).join() === 'student,id,section';
  return headings.map((heading) =>
    isCanvas && heading === 'id' ? 'canvasId' : HEADINGS.find(([, pattern]) => pattern.test(heading))?.[0],
  );
}
