import { randomInt } from 'node:crypto';
import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { findWorkspace, PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { withoutArchive } from '../../grading/intake/file-names.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { type Results, SCHEMA_VERSION } from '../../grading/results/schema.ts';
import { refuseBasicOnly } from '../../workspace/hold-back/basic-only.ts';
import { findPack } from '../../interview/review/find-pack.ts';
import { readTerms } from '../../interview/review/read-terms.ts';
import { type Review, review } from '../../interview/review/review.ts';
import { markText } from '../../interview/scorecard/marks.ts';
import { scorecardHtml } from '../../interview/scorecard/scorecard-html.ts';
import { scorecardMarkdown } from '../../interview/scorecard/scorecard-markdown.ts';
import { type Scorecard, scorecard } from '../../interview/scorecard/scorecard.ts';
import { inert } from '../../text/inert.ts';
import { UsageError } from '../../text/usage-error.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export interface ReviewFlags extends EngineFlags {
  out: string;
  name?: string;
  seed?: number;
  katas?: string;
  minutes?: number;
}

export async function reviewInterview(source: string, flags: ReviewFlags): Promise<void> {
  refuseBasicOnly();
  if (statSync(flags.out, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`"${flags.out}" is a file. Give --out a folder.`);
  }
  const options = engineOptions(flags);
  const pack = await findPack(source, options.limits);
  const terms = await readTerms(pack, loadCatalog(ownWorkspace(source)), flags);
  const engine = await createEngine(options);
  const reviewed = await review(pack, terms, {
    engine,
    candidate: flags.name ?? withoutArchive(path.basename(path.resolve(source))),
    seed: flags.seed ?? randomInt(DEFAULT_SEED + 1, 1_000_000_000),
    now: Date.now(),
  }).finally(() => engine.close());

  const card = scorecard(reviewed);
  mkdirSync(flags.out, { recursive: true });
  writeFileSync(path.join(flags.out, 'scorecard.html'), scorecardHtml(card));
  writeFileSync(path.join(flags.out, 'scorecard.md'), scorecardMarkdown(card));
  writeFileSync(
    path.join(flags.out, 'results.json'),
    `${JSON.stringify(results(reviewed, engine), null, 2)}\n`,
  );
  console.log(inert(summary(card, flags.out, reviewed.seed)));

  const fault = reviewed.tasks
    .flatMap(({ atHandIn, atDeadline }) => [atHandIn, atDeadline])
    .find((result) => result?.status === 'error');
  if (fault)
    throw new UsageError(`The grader of ${fault.id} failed, so its marks mean nothing: ${fault.message}`);
}

/** Private graders come from the current workspace, but never from one that is the candidate's own. */
function ownWorkspace(source: string): string {
  const workspace = findWorkspace();
  const way = path.relative(realpathSync.native(source), realpathSync.native(workspace));
  const isTheirs = way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
  return isTheirs ? PACKAGE_ROOT : workspace;
}

function results({ candidate, seed, tasks }: Review, { layers, limits }: Engine): Results {
  const submissions = [{ id: candidate, katas: tasks.map(({ atHandIn }) => atHandIn) }];
  return { schemaVersion: SCHEMA_VERSION, seed, containment: layers, limits, submissions };
}

function summary({ tasks, total, timing, cautions }: Scorecard, out: string, seed: number): string {
  const rows = [...tasks.map((task) => task.total), total];
  const width = Math.max(...rows.map(({ label }) => label.length)) + 3;
  const line = (label: string, first: string, second: string): string =>
    label.padEnd(width) + first.padEnd(12) + second;
  return [
    line('', 'Deadline', 'Hand-in'),
    ...rows.map(({ label, atDeadline, atHandIn }) => line(label, markText(atDeadline), markText(atHandIn))),
    '',
    timing,
    ...cautions.map((caution) => `Note: ${caution}`),
    `Wrote ${path.join(out, 'scorecard.html')}, scorecard.md and results.json. To repeat these marks: --seed ${seed}`,
  ].join('\n');
}
