import type { Student } from '../../grading/results/schema.ts';
import { fold } from '../fold.ts';

/** `alias` only helps to match a hand-in; it is not reported. `groups` may be tutorial groups rather than teams. */
export type Column =
  | keyof Student
  | 'firstName'
  | 'lastName'
  | 'identifier'
  | 'alias'
  | 'repository'
  | 'groups'
  | 'handedIn'
  | 'maximum'
  | 'comment';

const HEADINGS: [Column, RegExp][] = [
  ['name', /^(student|learner|nom|nombre|vollstandigername)$|^(student|full|sortable|display)?name$/],
  ['firstName', /^(student)?(first|given|fore)names?$|^(first|vorname|prenom|voornaam)$/],
  [
    'lastName',
    /^(student)?(last|family|sur)name$|^(last|nachname|familienname|nomdefamille|apellidos?|achternaam)$/,
  ],
  [
    'email',
    /^(student)?e?mail(address|adresse)?$|^(adressede)?courriel$|^(direccionde)?correo(electronico)?$/,
  ],
  ['username', /^(user(name)?|(sis)?login(id|name)?|anmeldename|benutzername)$/],
  ['idNumber', /^(sis(user)?id|idnumber|student(id|number|no)|id|userid|matrikelnummer|idnummer)$/],
  ['canvasId', /^canvas(user)?id$/],
  ['moodleParticipantId', /^(moodle)?participant(id)?$/],
  ['identifier', /^identifier$/],
  ['section', /^sections?$/],
  ['group', /^(group|team|pair|gruppe|groupe|grupo)(name)?$/],
  ['groups', /^(groups|gruppen)$/],
  ['alias', /^((github|gitlab)(user(name)?|login|handle)?|folder|submission|handle)$/],
  ['repository', /^(student|git|github|gitlab)?repo(sitory)?(url|link|address)?$/],
  ['handedIn', /^(lastmodifiedsubmission|(handedin|submitted)(at|on)?)$/],
  ['maximum', /^maximumgrade$/],
  ['comment', /^feedbackcomments$/],
];

/** A form's headings are questions, such as "What is your GitHub username?". */
const QUESTIONS: [Column, RegExp][] = [
  ['repository', /repo/],
  ['alias', /git(hub|lab)/],
  ['email', /email/],
  ['group', /(group|team)(name)?$/],
  ['firstName', /(first|given)name/],
  ['lastName', /(last|family|sur)name/],
  ['username', /username/],
  ['name', /your(full)?name/],
  ['idNumber', /student(id|number)/],
];

/** What each cell of a heading row stands for, in any letter case, spacing or punctuation. */
export function readColumns(cells: readonly string[]): (Column | undefined)[] {
  const headings = cells.map(fold);
  // Only in Canvas's gradebook export is a bare "ID" Canvas's own.
  const isCanvas =
    headings.some((heading) => heading.startsWith('sis')) ||
    headings.slice(0, 3).join() === 'student,id,section';
  return headings.map((heading, at) => {
    if (isCanvas && heading === 'id') return 'canvasId';
    const isQuestion = /\byour\b/i.test(cells[at]!) && !/partner|mate|\(\d+\)/i.test(cells[at]!);
    return [...HEADINGS, ...(isQuestion ? QUESTIONS : [])].find(([, pattern]) => pattern.test(heading))?.[0];
  });
}

/** Whether a column says who a student is. */
export function identifies(column: Column | undefined): boolean {
  return (
    column !== undefined && !['section', 'group', 'groups', 'handedIn', 'maximum', 'comment'].includes(column)
  );
}
