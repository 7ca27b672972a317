import type { Student } from '../../grading/results/schema.ts';
import { fold } from '../fold.ts';

/**
 * `alias` only helps to match a hand-in; it is not reported. `groups` may be tutorial groups rather than teams.
 * `worksheet` is left to the reader of Moodle's worksheet.
 */
export type RosterColumn =
  | keyof Student
  | 'firstName'
  | 'lastName'
  | 'alias'
  | 'repository'
  | 'groups'
  | 'handedIn'
  | 'comment'
  | 'worksheet';

const HEADINGS: [RosterColumn, RegExp][] = [
  [
    'name',
    /^(student|learner|nom(complet)?|nombre(completo)?|vollstandigername|volledigenaam)$|^(student|full|sortable|display)?name$/,
  ],
  ['firstName', /^(student)?(first|given|fore)names?$|^(first|vorname|prenom|voornaam)$/],
  [
    'lastName',
    /^(student)?(last|family|sur)name$|^(last|nachname|familienname|nomdefamille|apellidos?|achternaam)$/,
  ],
  [
    'email',
    /^(student)?e?mail(address|adres(se)?)?$|^(adressede)?courriel$|^(direccionde)?correo(electronico)?$/,
  ],
  [
    'username',
    /^(user(name)?|(sis)?login(id|name)?|anmeldename|benutzername|nombredeusuario|nomdutilisateur|gebruikersnaam)$/,
  ],
  [
    'idNumber',
    /^(sis(user)?id|idnumber|student(id|number|no)|id|userid|matrikelnummer|idnummer|nummerid)$|^numerod(eid|identification)$/,
  ],
  ['canvasId', /^canvas(user)?id$/],
  ['moodleParticipantId', /^(moodle)?participant(id)?$/],
  ['section', /^sections?$/],
  ['group', /^(group|team|pair|gruppe|groupe|grupo|groep)(name)?$/],
  ['groups', /^(groups|gruppen)$/],
  ['alias', /^((github|gitlab)(user(name)?|login|handle)?|folder|submission|handle|identifier)$/],
  ['repository', /^(student|git|github|gitlab)?repo(sitory)?(url|link|address)?$/],
  ['handedIn', /^(lastmodifiedsubmission|(handedin|submitted)(at|on)?)$/],
  ['comment', /^feedbackcomments$/],
];

/** A form's headings are questions, such as "What is your GitHub username?". */
const QUESTIONS: [RosterColumn, RegExp][] = [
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
export function readColumns(cells: readonly string[]): (RosterColumn | undefined)[] {
  const headings = cells.map(fold);
  // Only in Canvas's gradebook export is a bare "ID" Canvas's own.
  const isCanvas =
    headings.some((heading) => heading.startsWith('sis')) ||
    headings.slice(0, 3).join() === 'student,id,section';
  const columns = headings.map((heading, at) => {
    if (isCanvas && heading === 'id') return 'canvasId';
    const isQuestion = /\byour\b/i.test(cells[at]!) && !/partner|mate|\(\d+\)/i.test(cells[at]!);
    return [...HEADINGS, ...(isQuestion ? QUESTIONS : [])].find(([, pattern]) => pattern.test(heading))?.[0];
  });
  // Beside a column of teams, a plain "Group" is something else.
  const hasTeams = cells.some((cell, at) => columns[at] === 'group' && saysTeam(cell));
  return columns.map((column, at) =>
    hasTeams && column === 'group' && !saysTeam(cells[at]!) ? 'groups' : column,
  );
}

/** Whether the heading of a column of groups says that they work together. */
export function saysTeam(heading: string): boolean {
  return /team|pair/.test(fold(heading));
}

/** Whether a column says who a student is. */
export function identifies(column: RosterColumn | undefined): boolean {
  return (
    column !== undefined &&
    !['section', 'group', 'groups', 'handedIn', 'comment', 'worksheet'].includes(column)
  );
}
