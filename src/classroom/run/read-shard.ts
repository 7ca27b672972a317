import type { Results } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import { readResults } from './read-results.ts';

export interface ShardOutput {
  dir: string;
  results: Results & Required<Pick<Results, 'shard'>>;
}

export function readShard(dir: string): ShardOutput {
  const results = readResults(dir);
  const { shard } = results;
  if (!shard)
    throw new UsageError(`"${dir}" holds a whole run, not a shard. Merge only folders made with --shard.`);
  return { dir, results: { ...results, shard } };
}
