import * as z from 'zod';
import { Cause, Grade } from '../../grading/results/mark-schema.ts';
import { Results } from '../../grading/results/schema.ts';
import { readStored, type Stored } from './stored.ts';

const Submission = Results.shape.submissions.element;

/** All that a student has been known by. `names` are former ids, and hand-ins' names where there was no roster. */
export const Identity = z.object({ student: Submission.shape.student.unwrap(), names: z.array(z.string()) });

/** One student's assignment. No mark is read from here: each is worked out anew from these facts. */
const MarkEntry = z.object({
  assignment: z.string(),
  /** What the grader found, and when. */
  seen: z
    .object({ at: z.string(), seed: z.int(), submission: Submission, lacksTime: z.boolean().optional() })
    .optional(),
  /** All that version 1 kept. It stands until their work is seen. */
  carried: z.object({ grade: Grade, outOf: z.number() }).optional(),
  /** From Moodle's worksheet, as written there. */
  moodle: z
    .object({ due: z.string().optional(), extension: z.string().optional(), isDraft: z.boolean().optional() })
    .optional(),
  /** Their cell in the LMS's latest export. */
  lmsCell: z.string().optional(),
  /** When Moodle says that it was last changed. */
  lmsTime: z.string().optional(),
  /** What import files have said since the LMS last showed one of ours, oldest first, on its scale. An overruled cell counts as one. */
  sent: z.array(z.union([z.number(), z.string()])),
  /** The comments that we have put into Moodle's worksheet. */
  sentComments: z.array(z.string()).optional(),
  /** The adjustments' Mark, with the mark that it replaced and the LMS's cell when it was first read. */
  override: z
    .object({ mark: z.string(), computed: z.number().optional(), lmsCell: z.string().optional() })
    .optional(),
  /** The adjustments' "Handed in", and the upload that it was given for. */
  dated: z.object({ time: z.string(), upload: z.string() }).optional(),
  /** The last run's mark and a digest of each of its inputs, to tell what moved it. */
  last: z
    .object({ grade: Grade.optional(), basis: z.partialRecord(Cause, z.string()).optional() })
    .optional(),
});

const SavedAssignment = z.object({
  name: z.string(),
  katas: z.array(z.string()),
  lmsPoints: z.number().optional(),
  gradedAt: z.string().optional(),
  /** The output folders that hold its code, newest first, from the record's own folder. */
  folders: z.array(z.string()),
});

const Person = Identity.extend({ entries: z.array(MarkEntry) });

const MarkRecord = z.object({
  version: z.literal(2),
  assignments: z.array(SavedAssignment),
  students: z.array(Person),
});

const Version1 = z.object({
  version: z.literal(1),
  assignments: z.array(
    z.object({ name: z.string(), points: z.number(), marks: z.array(z.tuple([z.string(), Grade])) }),
  ),
});

export type Identity = z.infer<typeof Identity>;
export type MarkEntry = z.infer<typeof MarkEntry>;
export type Seen = NonNullable<MarkEntry['seen']>;
export type SavedAssignment = z.infer<typeof SavedAssignment>;
export type Person = z.infer<typeof Person>;
export type MarkRecord = z.infer<typeof MarkRecord>;

export function readRecord(file: string): Stored<MarkRecord> {
  return readStored(file, z.union([MarkRecord, Version1.transform(migrate)]), {
    version: 2,
    assignments: [],
    students: [],
  });
}

/** Version 1 knew each student by one email, id or name. */
function migrate({ assignments }: z.infer<typeof Version1>): MarkRecord {
  const people = new Map<string, Person>();
  for (const { name, points, marks } of assignments) {
    for (const [key, grade] of marks) {
      const person = people.get(key) ?? { student: {}, names: [key], entries: [] };
      person.entries.push({
        assignment: name,
        carried: { grade, outOf: points },
        // Its EX may have come from Canvas's own gradebook.
        sent: grade === 'EX' ? [] : [grade],
        last: { grade },
      });
      people.set(key, person);
    }
  }
  return {
    version: 2,
    assignments: assignments.map(({ name }) => ({ name, katas: [], folders: [] })),
    students: [...people.values()],
  };
}
