import * as z from 'zod';
import { editFiles } from '../../grading/intake/edit-files.ts';
import type { ReadyWork } from '../../grading/intake/work.ts';
import type { GraderFault } from './fault.ts';

export const Edit = z.strictObject({
  /** The entry, unless named. */
  file: z.string().optional(),
  find: z.string().min(1),
  replace: z.string(),
});

export function withFile(work: ReadyWork, file: string, text: string): ReadyWork {
  return { ...work, untouched: false, files: new Map(work.files).set(file, new TextEncoder().encode(text)) };
}

export function editWork(base: ReadyWork, edits: readonly z.infer<typeof Edit>[]): ReadyWork | GraderFault {
  const files = editFiles(base.files, edits, base.entry);
  return typeof files === 'string' ? { message: files } : { ...base, untouched: false, files };
}
