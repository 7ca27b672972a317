import { planFiles, readPlan } from '../../classroom/course/plan.ts';
import { checkOutFolder, refuseOtherResults } from '../../classroom/output/out-folder.ts';
import { handOver, type OutputFlags } from '../../classroom/output/hand-over.ts';
import { withLockedFolder } from '../../classroom/output/lock-folder.ts';
import { readRun } from '../../classroom/output/run-file.ts';
import { readRoster } from '../../classroom/roster/read-roster.ts';
import type { RosterRow } from '../../classroom/roster/roster-row.ts';
import { describeRow, rowOf } from '../../classroom/roster/row-names.ts';
import { mergeShards } from '../../classroom/run/merge-shards.ts';
import { readShard } from '../../classroom/run/read-shard.ts';
import { savedSources } from '../../classroom/sources.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import type { SubmissionResult } from '../../grading/results/schema.ts';
import { parseReportRequests } from '../../reports/formats.ts';
import { UsageError } from '../../text/usage-error.ts';

export async function merge(
  dirs: [string, ...string[]],
  flags: OutputFlags & { roster?: string },
): Promise<void> {
  const requests = parseReportRequests(flags.report ?? [], { oneSubmission: false });
  const [first, ...rest] = dirs;
  const results = mergeShards([readShard(first), ...rest.map(readShard)]);
  const graded = results.submissions[0]?.katas.map(({ id }) => id) ?? [];
  const catalog = loadCatalog();
  const [only, other] = results.course?.assignments ?? [];
  const run = readRun(first);
  const course = flags.course ?? run?.course;
  const assignment = flags.assignment ?? (course && !other ? only?.name : undefined);
  const read = await readPlan({ course, assignment, roster: flags.roster }, catalog, async () => graded);
  const plan = read.roster || !run?.roster ? read : { ...read, roster: await readRoster(run.roster) };
  const lacking = plan.specs.flatMap(({ katas }) => katas).find((id) => !graded.includes(id));
  const stranger = plan.roster && unlisted(plan.roster.rows, results.submissions);
  if (lacking ?? stranger) {
    const what = lacking ? `the kata ${lacking}` : `${describeRow(stranger!)}, who is on the roster`;
    throw new UsageError(
      `The shards have no result for ${what}. Grade them again with the same --course and --assignment.`,
    );
  }
  checkOutFolder(flags.out, [...dirs, ...planFiles(plan), ...requests.map(({ file }) => file)]);
  refuseOtherResults(flags.out, plan, graded);
  const katas = catalog.filter(({ id }) => graded.includes(id));
  const { out, similar, overrule } = flags;
  const gradedAt = new Date(run?.gradedAt ?? Date.now());
  const writing = { out, plan, katas, similar, overrule, gradedAt, areKatasInferred: run?.areKatasInferred };
  const saved = { sources: savedSources(dirs), replayFolders: dirs };
  await withLockedFolder(out, () => handOver(results, { ...writing, ...saved }, requests));
}

function unlisted(
  rows: readonly RosterRow[],
  submissions: readonly SubmissionResult[],
): RosterRow | undefined {
  const found = new Set(submissions.map(({ student }) => rowOf(rows, student)));
  return rows.find((row) => !found.has(row) && rowOf(rows, row.student) === row);
}
