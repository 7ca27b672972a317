import { existsSync, readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import type * as z from 'zod';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { jsonText } from '../../reports/json.ts';
import { UsageError } from '../../text/usage-error.ts';

/** A JSON file of ours, to change in place and save. */
export interface Stored<T> {
  file: string;
  data: T;
  /** False, with nothing written, if another run has saved the file since it was read. */
  save(): boolean;
}

export function readStored<T>(file: string, schema: z.ZodType<T>, empty: T): Stored<T> {
  const read = (): string | undefined => (existsSync(file) ? decodeText(readFileSync(file)) : undefined);
  const text = read();
  let data: T;
  try {
    data = text === undefined ? empty : schema.parse(JSON.parse(text));
  } catch {
    throw new UsageError(
      `"${file}" is damaged, or is from a newer version of kata. Put back a good copy, or upgrade. To go on without what it holds, move it away.`,
    );
  }
  return {
    file,
    data,
    save() {
      const next = jsonText(data);
      if (read() !== text) return false;
      if (next !== text) writeFileAtomic.sync(file, next);
      return true;
    },
  };
}
