import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { Results } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';

export interface ShardOutput {
  dir: string;
  results: Results & Required<Pick<Results, 'shard'>>;
}

export function readShard(dir: string): ShardOutput {
  const file = path.join(dir, 'results.json');
  if (!existsSync(file)) {
    throw new UsageError(
      `"${dir}" holds no results.json. Name the --out folder of a shard that ran to its end.`,
    );
  }
  const json = parseJson(decodeText(readFileSync(file)));
  if (!Results.safeParse(json).success) {
    throw new UsageError(`"${file}" is damaged, or is from another version of kata. Grade that shard again.`);
  }
  // Not the parsed copy, whose fields are in another order: a merge writes the same bytes as one run.
  const results = json as Results;
  const { shard } = results;
  if (!shard)
    throw new UsageError(`"${dir}" holds a whole run, not a shard. Merge only folders made with --shard.`);
  return { dir, results: { ...results, shard } };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
