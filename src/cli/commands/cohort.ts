import { planFiles, readPlan, sharesWork } from '../../classroom/course/plan.ts';
import { memberSources } from '../../classroom/hand-ins/member-sources.ts';
import { katasWorkedOn, openClass } from '../../classroom/hand-ins/open-class.ts';
import { overrules } from '../../classroom/scoring/overrules.ts';
import { checkOutFolder, refuseOtherResults } from '../../classroom/output/out-folder.ts';
import { resumeFolder } from '../../classroom/output/resume-folder.ts';
import { handOver, type OutputFlags } from '../../classroom/output/hand-over.ts';
import { withLockedFolder } from '../../classroom/output/lock-folder.ts';
import { handMarksFile } from '../../classroom/record/hand-marks.ts';
import { openBook, recordFile } from '../../classroom/record/open-book.ts';
import { openResultCache } from '../../classroom/result-cache.ts';
import { classHash, classResults } from '../../classroom/run/class-results.ts';
import { classSeed } from '../../classroom/run/class-seed.ts';
import { progressMeter } from '../../classroom/run/progress-meter.ts';
import { type Shard, shardOf } from '../../classroom/run/shard.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { runsTestFiles } from '../../grading/intake/starter.ts';
import { bundledFingerprints } from '../../grading/engine/fingerprint.ts';
import { parseReportRequests } from '../../reports/formats.ts';
import { counted } from '../../reports/wording.ts';
import { refuseBasicOnly } from '../../workspace/hold-back/basic-only.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export interface CohortFlags extends EngineFlags, OutputFlags {
  katas?: string;
  roster?: string;
  shard?: Shard;
  seed?: number;
  fresh?: boolean;
  advice?: boolean;
}

export async function cohort(path: string, flags: CohortFlags): Promise<void> {
  refuseBasicOnly();
  const { out, shard, fresh, advice, similar, overrule } = flags;
  const requests = parseReportRequests(flags.report ?? [], { oneSubmission: false });
  const options = engineOptions(flags);
  const { limits } = options;
  const catalog = loadCatalog();
  const reports = requests.map(({ file }) => file);
  const source = { path, catalog, limits, own: [out, path, ...reports] };
  const plan = await readPlan(flags, catalog, async ({ assignments }) => {
    const taught = catalog.filter(({ id }) => assignments.some(({ katas }) => katas.includes(id)));
    return (await katasWorkedOn({ ...source, catalog: taught })).map(({ id }) => id);
  });
  checkOutFolder(out, [path, ...planFiles(plan), ...reports]);
  source.own.push(
    ...planFiles(plan),
    recordFile(plan, out),
    ...(plan.course ? [handMarksFile(plan.course)] : []),
  );

  await withLockedFolder(out, async () => {
    const before = plan.course || shard ? [] : await resumeFolder(out);
    const whole = await openClass(source, {
      katas: plan.course ? plan.specs.flatMap(({ katas }) => katas).join() : flags.katas,
      before,
      roster: plan.roster,
      groups: sharesWork(plan.specs[0]),
      handIns: plan.course && { ...plan.course.handIns },
    });
    // A slip in the adjustments or in a name is told before anything is graded.
    const book = await openBook(plan, whole.members, out);
    overrules(book, overrule);
    const gradedAt = new Date();
    const { katas, areKatasInferred } = whole;
    refuseOtherResults(
      out,
      plan,
      katas.map(({ id }) => id),
      shard,
    );
    const seed = flags.seed ?? (await classSeed(book, plan, out, () => classHash(whole, limits)));
    const members = shard ? shardOf(whole.members, shard) : whole.members;
    const part = shard ? ` (shard ${shard.index}/${shard.total} of ${whole.members.length})` : '';
    const isChosen = plan.course ? plan.course.assignments.length > 1 && !flags.assignment : areKatasInferred;
    const chosen = isChosen ? ' that the class has worked on' : '';
    const what = plan.course ? counted(plan.specs.length, 'assignment') : counted(katas.length, 'kata');
    console.error(`Grading ${counted(members.length, 'student')}${part} on ${what}${chosen}.`);

    // Under `auto`, no browser judges a test file, so none is started.
    const needsNone = options.browser === 'auto' && katas.every(runsTestFiles);
    const engine = await createEngine(needsNone ? { ...options, browser: 'off' } : options);
    const meter = progressMeter(members.length * katas.length, process.stderr);
    const graders = await bundledFingerprints(katas);
    const cache = openResultCache(out);
    const run = { engine, katas, graders, seed, fresh, advice, cache, onResult: meter.count };
    const results = await engine
      .judging()
      .then((judging) => classResults(whole, members, { ...run, judging }, shard))
      .finally(() => engine.close());
    console.error(meter.finish());
    const sources = memberSources(members, katas, limits);
    const writing = {
      out,
      plan,
      katas,
      sources,
      replayFolders: [cache.dir],
      similar,
      overrule,
      gradedAt,
      areKatasInferred,
    };
    await handOver(results, { ...writing, members: whole.members }, requests);
  });
}
