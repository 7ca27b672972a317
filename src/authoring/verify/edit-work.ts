import * as z from 'zod';
import type { ReadyWork } from '../../grading/intake/work.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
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

/** Applies the edits in order. Each `find` must match exactly once, so that no edit drifts unnoticed. */
export function editWork(base: ReadyWork, edits: readonly z.infer<typeof Edit>[]): ReadyWork | GraderFault {
  let work = base;
  for (const { file = base.entry, find, replace } of edits) {
    const bytes = work.files.get(file);
    if (!bytes) return { message: `there is no file ${file}.${didYouMean(file, [...work.files.keys()])}` };
    const parts = new TextDecoder().decode(bytes).split(find);
    if (parts.length !== 2) {
      return {
        message: `this text is in ${file} ${parts.length - 1} times, and must be there exactly once:\n${find}`,
      };
    }
    work = withFile(work, file, parts.join(replace));
  }
  return work;
}
