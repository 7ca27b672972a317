import type { Student } from '../../grading/results/schema.ts';
import { fold } from '../fold.ts';
import type { Identity } from './record-file.ts';

/** What it counts that two students agree in a field, and that they differ. An email may change; Canvas's id does not. */
const WEIGHTS = {
  canvasId: [16, -16],
  email: [8, -3],
  username: [8, -3],
  alias: [4, -3],
  idNumber: [3, -3],
  name: [2, -2],
  // It may be the row's number, which changes when someone leaves.
  rowNumber: [1, -1],
  // Moodle numbers students anew for each assignment, so this only breaks a tie.
  moodleParticipantId: [0.25, 0],
} as const;
const FIELDS = Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[];
/** For a handle that one has as an email, say, and the other as a log-in or a folder. */
const SHARED_HANDLE = 2;
/** These only break a tie. */
const [SAME_SPELLING, SAME_COLUMNS] = [0.5, 0.125];
/** For a name that is, letter for letter, one of the other's ids: `sam` is the log-in sam before it is sam@example.com. */
const EXACT_NAME = 1;

/** An identity in the form in which it is compared. */
interface Traits {
  fields: Partial<Record<keyof typeof WEIGHTS, string>>;
  spelling?: string;
  handles: string[];
  names: string[];
  ids: (string | undefined)[];
}

export function isRowNumber(id: string): boolean {
  return /^\d{1,3}$/.test(id);
}

export function traitsOf({ student, names }: Identity): Traits {
  const { canvasId, email, username, alias, idNumber, name, moodleParticipantId }: Student = student;
  const id =
    idNumber && isRowNumber(idNumber) ? { rowNumber: idNumber } : { idNumber: idNumber?.replace(/^0+/, '') };
  const handles = [canvasId, email, username, alias, id.idNumber, ...names].flatMap((handle) =>
    handle ? [handle.toLowerCase(), handle.toLowerCase().replace(/@.*/, '')] : [],
  );
  return {
    fields: {
      canvasId,
      email: email?.toLowerCase(),
      username: username?.toLowerCase(),
      alias,
      ...id,
      name: name && nameKey(name),
      moodleParticipantId,
    },
    names: names.map((one) => one.toLowerCase()),
    ids: [canvasId, email, username, alias, idNumber].map((one) => one?.toLowerCase()),
    spelling: name && fold(name.split(',').reverse().join('')),
    handles: [...new Set([...handles, ...names.filter((one) => !one.includes('@')).map(nameKey)])],
  };
}

/** Above 0, they are the same person, unless another is liker still. */
export function likeness(a: Traits, b: Traits): number {
  let sum =
    (sharesHandle(a, b) ? SHARED_HANDLE : 0) +
    (a.names.some((name) => b.ids.includes(name)) ? EXACT_NAME : 0);
  for (const field of FIELDS) {
    if (a.fields[field] && b.fields[field])
      sum += WEIGHTS[field][a.fields[field] === b.fields[field] ? 0 : 1];
  }
  // A tie-break alone is no likeness.
  if (sum < 1) return 0;
  const hasSameColumns = FIELDS.every((field) => !a.fields[field] === !b.fields[field]);
  return (
    sum + (a.spelling && a.spelling === b.spelling ? SAME_SPELLING : 0) + (hasSameColumns ? SAME_COLUMNS : 0)
  );
}

/** Whether anything at all is common to them. */
export function resembles(a: Traits, b: Traits): boolean {
  return sharesHandle(a, b) || (a.fields.name !== undefined && a.fields.name === b.fields.name);
}

function sharesHandle(a: Traits, b: Traits): boolean {
  const has = ({ handles }: Traits, handle: string | undefined): boolean => handles.includes(handle ?? '\0');
  return a.handles.some((handle) => has(b, handle)) || has(a, b.fields.name) || has(b, a.fields.name);
}

/** The same for `Quill, Ada` and `ada_quill`. */
function nameKey(name: string): string {
  return name
    .split(/[\s,_-]+/)
    .map(fold)
    .filter(Boolean)
    .sort()
    .join(' ');
}

/** The one of `all` that is likest, if there is just one. */
export function likest<T>(all: Iterable<T>, score: (one: T) => number): T | undefined {
  let [best, most]: [T | undefined, number] = [undefined, 0];
  for (const one of all) {
    const own = score(one);
    if (own >= most) [best, most] = [own > most ? one : undefined, own];
  }
  return best;
}
