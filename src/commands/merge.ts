import { loadCatalog } from '../catalog/catalog.ts';
import { checkOutFolder } from '../cohort/check-out-folder.ts';
import { handOver, type OutputFlags } from '../cohort/hand-over.ts';
import { mergeShards } from '../cohort/merge-shards.ts';
import { readShard } from '../cohort/read-shard.ts';
import { parseReportRequests } from '../reports/formats.ts';
import { savedSources } from '../reports/sources.ts';

export async function merge(dirs: [string, ...string[]], flags: OutputFlags): Promise<void> {
  const requests = parseReportRequests(flags.report ?? [], { oneSubmission: false });
  checkOutFolder(flags.out, dirs);
  const [first, ...rest] = dirs;
  const results = mergeShards([readShard(first), ...rest.map(readShard)]);
  const graded = new Set(results.submissions[0]?.katas.map(({ id }) => id));
  const katas = loadCatalog().filter(({ id }) => graded.has(id));
  await handOver(results, savedSources(dirs), katas, requests, flags);
}
