import { checkOutFolder } from '../../classroom/output/check-out-folder.ts';
import { handOver, type OutputFlags } from '../../classroom/output/hand-over.ts';
import { mergeShards } from '../../classroom/run/merge-shards.ts';
import { readShard } from '../../classroom/run/read-shard.ts';
import { savedSources } from '../../classroom/sources.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { parseReportRequests } from '../../reports/formats.ts';

export async function merge(dirs: [string, ...string[]], flags: OutputFlags): Promise<void> {
  const requests = parseReportRequests(flags.report ?? [], { oneSubmission: false });
  checkOutFolder(flags.out, dirs);
  const [first, ...rest] = dirs;
  const results = mergeShards([readShard(first), ...rest.map(readShard)]);
  const graded = new Set(results.submissions[0]?.katas.map(({ id }) => id));
  const katas = loadCatalog().filter(({ id }) => graded.has(id));
  await handOver(results, savedSources(dirs), katas, requests, flags);
}
