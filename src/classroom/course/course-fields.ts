import { parse } from 'yaml';
import * as z from 'zod';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { UsageError } from '../../text/usage-error.ts';
import { cellNumber } from '../sheets/read-sheet.ts';

const Text = z.union([z.string().trim().min(1), z.number().transform(String)], 'expected text');
/** A number in quotes is still a number. */
const unquote = (value: unknown): unknown =>
  typeof value === 'string' ? (cellNumber(value) ?? value) : value;
const Percent = z.preprocess(
  (value) => unquote(typeof value === 'string' ? value.replace(/ ?%$/, '') : value),
  z.number().min(0).max(100),
);
const Positive = z.preprocess(unquote, z.number().positive());

const LateRule = z.strictObject({ percentPerDay: Percent, mostPercent: Percent.optional() });

/** What the LMS does to an imported number. */
const LmsFields = z.strictObject({
  oneMarkPerGroup: z.boolean().optional(),
  latePolicy: z.boolean().optional(),
  completeAt: Percent.optional(),
});

const AssignmentFields = z.strictObject({
  name: Text,
  katas: z.union(
    [z.array(z.string()), z.string().transform((list) => [list])],
    'expected a list, as in [toggle]',
  ),
  weights: z.record(z.string(), Positive).optional(),
  points: Positive.optional(),
  due: Text.optional(),
  late: LateRule.optional(),
  rubric: z.array(z.strictObject({ name: Text, points: Positive })).optional(),
  groups: z.boolean().optional(),
  lms: LmsFields.optional(),
  roster: Text.optional(),
});

const CourseFields = z.strictObject({
  version: z.preprocess(unquote, z.literal(1, 'expected 1, the only version that this release reads')),
  name: Text.optional(),
  roster: Text.optional(),
  adjustments: Text.optional(),
  timeZone: Text.optional(),
  handIns: z.record(z.string(), Text).optional(),
  lms: LmsFields.optional(),
  assignments: z.array(AssignmentFields).min(1),
});

export type AssignmentFields = z.infer<typeof AssignmentFields>;
export type CourseFields = z.infer<typeof CourseFields>;

/** A course file's text as its fields, or a refusal that lists each fault. */
export function readCourseFields(text: string, refuse: (why: string) => UsageError): CourseFields {
  let data: unknown;
  try {
    // A field with nothing after its colon counts as left out.
    data = parse(quoteNumbered(text.replaceAll('\u00a0', ' ')), (_, value) => value ?? undefined, {
      merge: true,
    });
  } catch (error) {
    throw refuse(
      `is not valid YAML. ${(error as Error).message.trim()}\nIndent with spaces, and put quotes around a name that holds ": " or "#".`,
    );
  }
  const parsed = CourseFields.safeParse(data);
  if (parsed.success) return parsed.data;
  const known = [CourseFields, AssignmentFields, LateRule, LmsFields].flatMap(({ shape }) =>
    Object.keys(shape),
  );
  const faults = parsed.error.issues.map((issue) => {
    const place = issue.path
      .map((key) => (typeof key === 'number' ? `number ${key + 1}` : String(key)))
      .join(', ');
    const why =
      issue.code === 'unrecognized_keys'
        ? issue.keys
            .map(
              (key) =>
                `there is no field "${key}".${didYouMean(
                  key,
                  known.filter((name) => name !== key),
                )}`,
            )
            .join(' ')
        : issue.message.replace('Invalid input: ', '').replace('received undefined', 'but it is missing');
    return `  ${place || 'at the top'}: ${why}`;
  });
  throw refuse(
    `cannot be used:\n${faults.join('\n')}\nMend it, then try again. docs/courses.md lists the fields.`,
  );
}

/** To YAML, `Lab #1` is `Lab` and a comment. Nobody means that. */
function quoteNumbered(text: string): string {
  return text.replace(
    /^([ -]*(?:name|roster|adjustments): +)([^\s'"#][^#\r\n]* #(?:\d.*?| \d+(?::.*?)?))(?=(?: +# .*)? *$)/gm,
    (_, field: string, value: string) => field + JSON.stringify(value),
  );
}
