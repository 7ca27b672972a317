import { isDeepStrictEqual } from 'node:util';
import type { Results } from '../../grading/results/schema.ts';
import { UsageError } from '../../text/usage-error.ts';
import { groupBy } from '../group-by.ts';
import { byId } from '../member.ts';
import type { ShardOutput } from './read-shard.ts';

/** The results that one run over the whole class would have given. */
export function mergeShards(shards: readonly [ShardOutput, ...ShardOutput[]]): Results {
  const [first] = shards;
  for (const other of shards) {
    const difference = differenceOf(first.results, other.results);
    if (difference) {
      const { seed } = first.results;
      const sameSeed = seed === other.results.seed ? '' : ` If the files were the same, add --seed ${seed}.`;
      throw new UsageError(
        `"${first.dir}" and "${other.dir}" are not shards of one run: they differ in ${difference}. Grade every shard again, on the same files and with the same command, apart from the I of --shard I/N.${sameSeed}`,
      );
    }
  }
  refuseMixedJudging(shards);
  const { total } = first.results.shard;
  const byIndex = groupBy(shards, ({ results }) => results.shard.index);
  for (const [index, [one, again]] of byIndex) {
    if (again)
      throw new UsageError(
        `Shard ${index}/${total} is repeated: "${one.dir}" and "${again.dir}". Name each shard once.`,
      );
  }
  const missing = Array.from({ length: total }, (_, at) => at + 1).filter((index) => !byIndex.has(index));
  if (missing.length > 0) {
    const names = missing.map((index) => `${index}/${total}`).join(', ');
    throw new UsageError(
      `Shard ${names} is missing. Grade it with --shard ${missing[0]}/${total}, then merge all ${total} folders.`,
    );
  }

  const all = shards.map(({ results }) => results);
  const { shard: _shard, ...common } = first.results;
  const submissions = all.flatMap((results) => results.submissions).sort(byId);
  return {
    ...common,
    // A layer counts only if it was on for everyone.
    containment: common.containment?.filter((layer) =>
      all.every(({ containment }) => containment?.includes(layer)),
    ),
    notices: [...new Set(all.flatMap(({ notices = [] }) => notices))].sort(),
    submissions,
  };
}

/** Marks that a browser confirmed and marks that it did not are not on the same terms. */
function refuseMixedJudging(shards: readonly ShardOutput[]): void {
  const byMode = groupBy(shards, ({ results }) => results.browser ?? 'off');
  if (byMode.size === 1) return;
  const groups = [...byMode].map(
    ([mode, alike]) =>
      `${alike.map(({ dir }) => `"${dir}"`).join(', ')} with --browser ${mode}${mode === 'off' ? ', or on a machine with no browser' : ''}`,
  );
  throw new UsageError(
    `These shards were judged in different ways: ${groups.join('; ')}. Grade them again with the same --browser: "off" works anywhere, and the others need Chrome, Edge or Chromium on every machine.`,
  );
}

function differenceOf(a: ShardOutput['results'], b: ShardOutput['results']): string | undefined {
  const [katasA, katasB] = [a, b].map(({ submissions }) => submissions[0]?.katas.map(({ id }) => id).join());
  if (a.shard.total !== b.shard.total) return `the number of shards (${a.shard.total} and ${b.shard.total})`;
  if (a.seed !== b.seed) return `the seed (${a.seed} and ${b.seed})`;
  if (!isDeepStrictEqual(a.limits, b.limits)) return 'their limits';
  if (katasA && katasB && katasA !== katasB) return `their katas (${katasA} and ${katasB})`;
  return a.shard.run === b.shard.run
    ? undefined
    : 'the students, their work, the roster or the version of the graders';
}
