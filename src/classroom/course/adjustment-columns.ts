import { distance } from 'fastest-levenshtein';
import { fold, foldTitle } from '../fold.ts';

const HEADINGS = {
  student: /^(student(name|id|email)?|(full)?name|email(address)?|username)$/,
  assignment: /^assignment(name)?$/,
  mark: /^(mark|grade|score|points|override)$/,
  due: /^(due(date)?|extension)$/,
  handedIn: /^(handedin|submitted)(at|on)?$/,
  comment: /^(comments?|feedback)$/,
  notes: /^(private)?notes?$/,
};

export type AdjustmentField = keyof typeof HEADINGS;
/** A column holds one of the fields, or the points for a part of a rubric. */
export type AdjustmentColumn = AdjustmentField | `rubric ${string}`;

const FIELDS = Object.keys(HEADINGS) as AdjustmentField[];
const TITLES: Partial<Record<AdjustmentField, string>> = {
  assignment: 'Assignment',
  mark: 'Mark',
  due: 'Due',
  handedIn: 'Handed in',
  comment: 'Comment',
};

export function isAdjustmentHeading(heading: string): boolean {
  return FIELDS.some((field) => HEADINGS[field].test(fold(heading)));
}

export function rubricColumn(name: string): AdjustmentColumn {
  return `rubric ${foldTitle(name)}`;
}

/** A heading may say what its points are out of, as in `Style (2)` or `Mark /10`. */
export function columnOf(heading: string, rubricNames: readonly string[]): AdjustmentColumn | undefined {
  const rubric = rubricNames.map(rubricColumn);
  return [heading, heading.replace(/\(.*\)$|\/ ?[\d.,]+$/, '')].flatMap(
    (text) =>
      FIELDS.find((field) => HEADINGS[field].test(fold(text))) ??
      rubric.find((column) => column === rubricColumn(text)) ??
      [],
  )[0];
}

/** The column that an unknown heading is a slip for, among those that the sheet lacks. */
export function meantColumn(
  heading: string,
  rubricNames: readonly string[],
  present: readonly (AdjustmentColumn | undefined)[],
): string | undefined {
  const typed = fold(heading);
  const letters = (text: string): string => Array.from(text).sort().join('');
  return [...Object.values(TITLES), 'Grade', 'Extension', 'Feedback', ...rubricNames].find((title) => {
    const isSlip =
      distance(typed, fold(title)) <= (title.length > 6 ? 2 : 1) || letters(typed) === letters(fold(title));
    return isSlip && !present.includes(columnOf(title, rubricNames));
  });
}
