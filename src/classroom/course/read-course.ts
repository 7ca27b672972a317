import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import * as z from 'zod';
import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { UsageError } from '../../text/usage-error.ts';
import { foldTitle } from '../fold.ts';
import { cellNumber } from '../sheets/read-sheet.ts';
import { localZone, offsetIn, readTime, TIME_EXAMPLE, type Zone } from './time.ts';

const Text = z.union([z.string().trim().min(1), z.number().transform(String)], 'expected text');
/** A number in quotes is still a number. */
const unquote = (value: unknown): unknown =>
  typeof value === 'string' ? (cellNumber(value) ?? value) : value;
const Percent = z.preprocess(unquote, z.number().min(0).max(100));
const Positive = z.preprocess(unquote, z.number().positive());

const AssignmentFields = z.strictObject({
  name: Text,
  katas: z.union(
    [z.array(z.string()), z.string().transform((list) => [list])],
    'expected a list, as in [toggle]',
  ),
  weights: z.record(z.string(), Positive).optional(),
  points: Positive.optional(),
  due: Text.optional(),
  late: z.strictObject({ percentPerDay: Percent, mostPercent: Percent.optional() }).optional(),
  groups: z.boolean().optional(),
  roster: Text.optional(),
});

const CourseFields = z.strictObject({
  version: z.preprocess(unquote, z.literal(1, 'expected 1, the only version that this release reads')),
  name: Text.optional(),
  roster: Text.optional(),
  adjustments: Text.optional(),
  timeZone: Text.optional(),
  assignments: z.array(AssignmentFields).min(1),
});

export interface Task extends Omit<z.infer<typeof AssignmentFields>, 'katas' | 'due'> {
  katas: string[];
  due?: Date;
  /** Where its times are, if they name no offset. */
  zone: Zone;
}

/** A course file, with its paths resolved. */
export interface Course extends Omit<z.infer<typeof CourseFields>, 'assignments'> {
  file: string;
  assignments: Task[];
}

export function readCourse(file: string, catalog: readonly Kata[]): Course {
  const refuse = (why: string): UsageError => new UsageError(`The course file "${file}" ${why}`);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw refuse('is not a file. Check the path.');
  const fields = readFields(decodeText(readFileSync(file)), refuse);
  const beside = (name: string | undefined): string | undefined =>
    name && (path.isAbsolute(name) ? name : path.join(path.dirname(file), ...name.split('\\')));
  const { timeZone } = fields;
  if (timeZone && !isZone(timeZone))
    throw refuse(`has the timeZone "${timeZone}". Name one as in America/New_York.`);

  const assignments = fields.assignments.map((assignment, at): Task => {
    const wrong = (why: string): UsageError => refuse(`has a fault in "${assignment.name}". ${why}`);
    if (fields.assignments.findIndex(({ name }) => foldTitle(name) === foldTitle(assignment.name)) < at) {
      throw wrong('Two assignments have that name. Rename one.');
    }
    let katas: string[];
    try {
      katas = selectKatas(catalog, assignment.katas).map(({ id }) => id);
    } catch (error) {
      throw wrong((error as Error).message);
    }
    const stray = Object.keys(assignment.weights ?? {}).find((id) => !katas.includes(id));
    if (stray) throw wrong(`"${stray}" has a weight, but is not among its katas.${didYouMean(stray, katas)}`);
    const zone = timeZone ?? offsetIn(assignment.due ?? '') ?? localZone();
    const due = assignment.due ? readTime(assignment.due, zone) : undefined;
    if (assignment.due && !due) throw wrong(`"${assignment.due}" is not one clear time. ${TIME_EXAMPLE}.`);
    if (assignment.late && !due) throw wrong('It has "late" but no "due". Add the time.');
    return { ...assignment, katas, due, zone, roster: beside(assignment.roster) };
  });
  return {
    ...fields,
    file,
    roster: beside(fields.roster),
    adjustments: beside(fields.adjustments),
    assignments,
  };
}

/** The assignment of that name, which may be cut short at its colon: `Week 1` for `Week 1: Toggle`. Otherwise, why not. */
export function findTask({ assignments }: Course, typed: string): Task | string {
  const exact = assignments.filter(({ name }) =>
    [typed, typed.replace(/\(\d+\)$/, '')].map(foldTitle).includes(foldTitle(name)),
  );
  const [task, rival] =
    exact.length > 0
      ? exact
      : assignments.filter(({ name }) => foldTitle(name.split(':')[0]!) === foldTitle(typed));
  if (task && !rival) return task;
  return `The course has no assignment "${typed}". It has ${assignments.map(({ name }) => `"${name}"`).join(', ')}.`;
}

function readFields(text: string, refuse: (why: string) => UsageError): z.infer<typeof CourseFields> {
  let data: unknown;
  try {
    // A field with nothing after its colon counts as left out.
    data = parse(text.replaceAll('\u00a0', ' '), (_, value) => value ?? undefined, { merge: true });
  } catch (error) {
    throw refuse(
      `is not valid YAML. ${(error as Error).message.trim()}\nIndent with spaces, and put quotes around a name that holds ": ".`,
    );
  }
  const parsed = CourseFields.safeParse(data);
  if (parsed.success) return parsed.data;
  const known = [
    ...Object.keys(CourseFields.shape),
    ...Object.keys(AssignmentFields.shape),
    'percentPerDay',
    'mostPercent',
  ];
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

function isZone(timeZone: string): boolean {
  try {
    return Boolean(Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}
