import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { Results } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';

/** The results in an output folder. */
export function readResults(dir: string): Results {
  const file = path.join(dir, 'results.json');
  if (!existsSync(file))
    throw new UsageError(
      `"${dir}" holds no results.json. Name the --out folder of a run that came to its end.`,
    );
  try {
    const json: unknown = JSON.parse(decodeText(readFileSync(file)));
    Results.parse(json);
    // Not the parsed copy, whose fields are in another order: a merge writes the same bytes as one run.
    return json as Results;
  } catch {
    throw new UsageError(
      `"${file}" is damaged, or is from another version of kata. Move it away, then grade into that folder again.`,
    );
  }
}

/** The same for a folder that is about to be graded into, which may hold none. */
export function earlierResults(dir: string): Results | undefined {
  try {
    return readResults(dir);
  } catch {
    return undefined;
  }
}
