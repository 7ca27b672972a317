import * as z from 'zod';
import type { Results } from '../../grading/results/schema.ts';
import type { CodeFile } from '../sources.ts';

const Target = z.object({ submission: z.string().describe('Its id'), assignment: z.string() });
const Text = { value: z.string(), seen: z.string() };

/** One change by the teacher. `seen` is what the page had as stored. An empty value removes. */
export const Edit = z.discriminatedUnion('kind', [
  Target.extend({
    kind: z.literal('rubric'),
    name: z.string(),
    value: z.number().min(0).optional(),
    seen: z.number().optional(),
  }),
  Target.extend({ kind: z.literal('comment'), ...Text }),
  Target.extend({
    kind: z.literal('line'),
    kata: z.string(),
    file: z.string(),
    line: z.int().min(1),
    code: z.string(),
    ...Text,
  }),
]);

export type Edit = z.infer<typeof Edit>;

/** A graded class, open for the teacher's own points and comments. */
export interface MarkingSession {
  /** The class with its marks as they now are. Throws a UsageError while the adjustments cannot be read. */
  current(): Promise<Results>;
  codeOf(submissionId: string): Promise<CodeFile[]>;
  /** 'changed' when the stored value is no longer `seen`: nothing was saved. Throws a UsageError for a wrong edit or a failed write. */
  save(edit: Edit): Promise<'saved' | 'changed'>;
  /** Why the import files could not be written again, if so. */
  outputProblem(): string | undefined;
}
