import { memberSources } from '../../classroom/hand-ins/member-sources.ts';
import { openClass } from '../../classroom/hand-ins/open-class.ts';
import { checkOutFolder } from '../../classroom/output/check-out-folder.ts';
import { handOver, type OutputFlags } from '../../classroom/output/hand-over.ts';
import { openResultCache } from '../../classroom/result-cache.ts';
import { classResults } from '../../classroom/run/class-results.ts';
import { progressMeter } from '../../classroom/run/progress-meter.ts';
import { type Shard, shardOf } from '../../classroom/run/shard.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { graderFingerprint } from '../../grading/engine/fingerprint.ts';
import { parseReportRequests } from '../../reports/formats.ts';
import { counted } from '../../reports/wording.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export interface CohortFlags extends EngineFlags, OutputFlags {
  katas?: string;
  roster?: string;
  shard?: Shard;
  seed: number;
  fresh?: boolean;
}

export async function cohort(path: string, flags: CohortFlags): Promise<void> {
  const { out, roster, shard, seed, fresh } = flags;
  const requests = parseReportRequests(flags.report ?? [], { oneSubmission: false });
  const inputs = [path, ...(roster === undefined ? [] : [roster])];
  checkOutFolder(out, inputs);
  const engine = await createEngine(engineOptions(flags));
  try {
    const { limits } = engine;
    const own = [out, ...inputs, ...requests.map(({ file }) => file)];
    const whole = await openClass({ path, catalog: loadCatalog(), limits, own }, flags);
    const { katas } = whole;
    const members = shard ? shardOf(whole.members, shard) : whole.members;
    const part = shard ? ` (shard ${shard.index}/${shard.total} of ${whole.members.length})` : '';
    const chosen = flags.katas === undefined ? ' that the class has worked on' : '';
    console.error(
      `Grading ${counted(members.length, 'student')}${part} on ${counted(katas.length, 'kata')}${chosen}.`,
    );

    const meter = progressMeter(members.length * katas.length, process.stderr);
    const graders = Object.fromEntries(katas.map((kata) => [kata.id, graderFingerprint(kata)]));
    const run = { engine, katas, graders, seed, fresh, cache: openResultCache(out), onResult: meter.count };
    const results = await classResults(whole, members, run, shard);
    console.error(meter.finish());
    await handOver(results, memberSources(members, katas, limits), katas, requests, flags);
  } finally {
    await engine.close();
  }
}
