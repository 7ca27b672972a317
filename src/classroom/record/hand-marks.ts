import * as z from 'zod';
import { LineComment } from '../../grading/results/mark-schema.ts';
import type { Adjustment } from '../course/adjustment.ts';
import { besideCourse, type Course } from '../course/read-course.ts';
import { foldTitle } from '../fold.ts';
import { Identity } from './record-file.ts';
import { readStored, type Stored } from './stored.ts';

/** `over` is what the adjustments held when `value` was given. No `value` takes theirs away. */
const Points = z.object({ name: z.string(), value: z.number().optional(), over: z.number().optional() });
const Comment = z.object({ value: z.string().optional(), over: z.string().optional() });

const HandMark = Identity.extend({
  rubric: z.array(Points),
  comment: Comment.optional(),
  lineComments: z.array(LineComment),
});

const HandMarks = z.object({
  version: z.literal(1),
  assignments: z.array(
    z.object({ name: z.string(), katas: z.array(z.string()), students: z.array(HandMark) }),
  ),
});

/** What was given to one student in `kata mark`. */
export type HandMark = z.infer<typeof HandMark>;
export type HandMarks = z.infer<typeof HandMarks>;

/** A file of its own, since a spreadsheet that is open would save over anything that we wrote into the adjustments. */
export function handMarksFile(course: Pick<Course, 'file'>): string {
  return besideCourse(course, 'marking.json');
}

export function readHandMarks(course: Course): Stored<HandMarks> {
  return readStored(handMarksFile(course), HandMarks, { version: 1, assignments: [] });
}

interface Difference {
  name: string;
  isSheetLater: boolean;
}

/** Where both give a value, the later one counts: the sheet's, if it has changed since the page's was given. */
export function withHandMark(
  sheet: Adjustment,
  hand: HandMark,
  rubricNames: readonly string[],
): Adjustment & { differs: Difference[] } {
  const differs: Difference[] = [];
  const later = <T>(name: string, inSheet: T | undefined, edit?: { value?: T; over?: T }): T | undefined => {
    if (!edit || inSheet === undefined) return edit ? edit.value : inSheet;
    const isSheetLater = inSheet !== edit.over;
    if (inSheet !== edit.value && !(isSheetLater && edit.value === undefined))
      differs.push({ name, isSheetLater });
    return isSheetLater ? inSheet : edit.value;
  };
  const rubric = rubricNames.flatMap((name): [string, number][] => {
    const edit = hand.rubric.find((part) => foldTitle(part.name) === foldTitle(name));
    const points = later(name, sheet.rubric?.get(name), edit);
    return points === undefined ? [] : [[name, points]];
  });
  return {
    ...sheet,
    rubric: new Map(rubric),
    comment: later('Comment', sheet.comment, hand.comment),
    lineComments: hand.lineComments.length > 0 ? hand.lineComments : undefined,
    differs,
  };
}
