import { existsSync } from 'node:fs';
import path from 'node:path';
import { pointToImport } from '../../authoring/import/point-to-import.ts';
import { type Kata, loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { findWorkspace } from '../../grading/catalog/roots.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { diskItem } from '../../grading/intake/disk-item.ts';
import { withoutArchive } from '../../grading/intake/file-names.ts';
import { readSubmission } from '../../grading/intake/read-submission.ts';
import { tracksHandedIn } from '../../grading/intake/tracks-handed-in.ts';
import type { Work } from '../../grading/intake/work.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { type KataResult, type Results, SCHEMA_VERSION } from '../../grading/results/schema.ts';
import { parseReportRequests, writeReports } from '../../reports/formats.ts';
import { reportToGitHub } from '../../reports/github.ts';
import { forStudent, seedOfWork, SERVICES } from '../../reports/service.ts';
import { isNotGraded } from '../../reports/status.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { readWorkspaceFile, WORKSPACE_FILE } from '../../workspace/workspace-file.ts';

export interface GradeFlags {
  dir?: string;
  seed: number;
  /** The seed was asked for, and is not the default. */
  hasSeed?: boolean;
  json?: boolean;
  check?: string;
  headed?: boolean;
  advice: boolean;
  report?: string[];
}

export async function grade(engine: Engine, names: string[], flags: GradeFlags): Promise<void> {
  const requests = parseReportRequests(flags.report ?? [], { oneSubmission: true });
  const workspace = findWorkspace();
  const catalog = loadCatalog();
  const asked = names.length > 0 ? selectKatas(catalog, names) : catalog;
  const dir = flags.dir ?? exercisesIn(workspace);
  const works = await readSubmission(dir, asked, engine.limits);
  const isForService = requests.some(({ format }) => SERVICES.includes(format));
  // A service's marks are out of all the workspace's katas, whichever the upload leaves out.
  const isListed = names.length > 0 || (isForService && existsSync(path.join(workspace, WORKSPACE_FILE)));
  const { katas, notices } = isListed ? { katas: asked, notices: [] } : tracksHandedIn(catalog, works);
  const seed = isForService && !flags.hasSeed ? seedOfWork(works.values()) : flags.seed;
  const shown = (results: Results): Results => (isForService ? forStudent(results) : results);

  if (!isListed && [...works.values()].every((work) => 'refusal' in work)) refuseUnimported(dir);
  const isOwnWork = flags.dir === undefined && seed === DEFAULT_SEED;
  const grader = flags.dir === undefined ? await forOwnWork(engine, workspace, katas) : engine;
  const [graded, render, record] = await Promise.all([
    Promise.all(katas.map((kata) => grader.grade({ kata, work: works.get(kata.id)!, seed }))),
    loadRenderer(flags),
    isOwnWork ? loadRecorder(workspace) : undefined,
  ]);
  const results: Results = {
    schemaVersion: SCHEMA_VERSION,
    seed,
    containment: engine.layers,
    limits: engine.limits,
    ...(notices.length > 0 && { notices }),
    submissions: [{ id: withoutArchive(diskItem(dir).name), katas: graded }],
  };
  if (!flags.json) process.stdout.write(render(shown(results)));
  katas.forEach((kata, index) => record?.(graded[index]!, works.get(kata.id)!, kata));
  if (flags.advice) {
    const advised = await Promise.all(
      katas.map((kata, index) => engine.advise({ kata, work: works.get(kata.id)!, seed }, graded[index]!)),
    );
    const told = shown(results).submissions[0]!.katas;
    results.submissions[0]!.katas = advised;
    if (!flags.json) process.stdout.write(await lateAdvice(told, shown(results).submissions[0]!.katas));
  }
  if (flags.json) process.stdout.write(render(results));
  await writeReports(requests, results, path.resolve(dir));
  await reportToGitHub(shown(results), {
    workDir: (id) => [path.join(dir, 'exercises', id), path.join(dir, id)].find(existsSync),
  });
  process.exitCode = isForService && graded.some(isNotGraded) ? 2 : exitCode(graded);
}

/** Every stage is marked, but for those that a candidate has yet to open: their checks would tell what is coming. */
async function forOwnWork(engine: Engine, workspace: string, katas: readonly Kata[]): Promise<Engine> {
  if (!katas.some(({ stages }) => stages) || !readWorkspaceFile(workspace)?.interview) return engine;
  const { openProgress } = await import('../../student/progress/progress.ts');
  return (await import('../../student/progress/in-stages.ts')).inStages(engine, openProgress(workspace));
}

/** The causes and the advice that the verdict was printed without. */
async function lateAdvice(graded: KataResult[], advised: KataResult[]): Promise<string> {
  const { terminalStyle } = await import('../../reports/terminal/style.ts');
  const { laterCauses, remarks } = await import('../../reports/terminal/explain-failure.ts');
  const blocks = advised.map((result, index) => {
    const advice = result.advice?.slice(graded[index]!.advice?.length ?? 0) ?? [];
    const lines = remarks({ ...result, notes: [], advice }, terminalStyle(process.stdout));
    const cause = laterCauses(graded[index]!, result, terminalStyle(process.stdout));
    const rest = advice.length === 0 ? '' : `\nOn ${result.id}, with no effect on the mark:\n${lines}\n`;
    return (cause && `\nWhy ${result.id} fails:\n${cause}\n`) + rest;
  });
  return blocks.join('');
}

function exercisesIn(workspace: string): string {
  const dir = path.join(workspace, 'exercises');
  if (existsSync(dir)) return dir;
  refuseUnimported(workspace);
  throw new UsageError(
    `There is no exercises folder here or above. Name the work with --dir, or make a workspace: ${kataCommand('init my-katas')}`,
  );
}

function refuseUnimported(dir: string): void {
  const pointer = pointToImport(dir);
  if (pointer)
    throw new UsageError(
      `No folder is named for a kata. If the files are one kata's, name it after "grade".\n${pointer}`,
    );
}

/** These two load while the worker grades. */
async function loadRenderer({ json }: GradeFlags): Promise<(results: Results) => string> {
  if (json) return (await import('../../reports/json.ts')).jsonText;
  const { terminalStyle } = await import('../../reports/terminal/style.ts');
  const { terminalReport } = await import('../../reports/terminal/terminal-report.ts');
  return (results) => terminalReport(results, terminalStyle(process.stdout));
}

async function loadRecorder(
  workspace: string,
): Promise<(result: KataResult, work: Work, kata: Kata) => void> {
  const progress = (await import('../../student/progress/progress.ts')).openProgress(workspace);
  const session = (await import('../../interview/session.ts')).openSession(workspace);
  return (result, work, kata) => {
    session?.onGraded(result, work);
    try {
      progress.record(result, work, kata);
    } catch {
      // The verdict stands in a read-only checkout too, and progress is rebuilt by grading.
    }
  };
}

export function exitCode(katas: readonly KataResult[]): number {
  if (katas.some(({ status }) => status === 'error')) return 2;
  return katas.every(({ status }) => status === 'passed') ? 0 : 1;
}
