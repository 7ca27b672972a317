import { randomInt } from 'node:crypto';
import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileNames } from '../../classroom/output/file-names.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { findWorkspace, PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { type Results, SCHEMA_VERSION } from '../../grading/results/schema.ts';
import { refuseBasicOnly } from '../../workspace/hold-back/basic-only.ts';
import { candidateNames } from '../../interview/review/candidate-names.ts';
import { findPack } from '../../interview/review/find-pack.ts';
import { readTerms } from '../../interview/review/read-terms.ts';
import { type Review, review } from '../../interview/review/review.ts';
import { comparisonHtml } from '../../interview/scorecard/comparison-html.ts';
import { markText } from '../../interview/scorecard/marks.ts';
import { scorecardHtml } from '../../interview/scorecard/scorecard-html.ts';
import { scorecardMarkdown } from '../../interview/scorecard/scorecard-markdown.ts';
import { type Scorecard, scorecard } from '../../interview/scorecard/scorecard.ts';
import { jsonText } from '../../reports/json.ts';
import { inert } from '../../text/inert.ts';
import { UsageError } from '../../text/usage-error.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';

export interface ReviewFlags extends EngineFlags {
  out: string;
  name?: string[];
  saves: number;
  seed?: number;
  katas?: string;
  minutes?: number;
}

export async function reviewInterview(sources: string[], flags: ReviewFlags): Promise<void> {
  refuseBasicOnly();
  if (statSync(flags.out, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`"${flags.out}" is a file. Give --out a folder.`);
  }
  const options = engineOptions(flags);
  const names = candidateNames(sources, flags.name);
  const packs = await Promise.all(sources.map((source) => findPack(source, options.limits)));
  const catalog = loadCatalog(ownWorkspace(sources));
  const isOne = sources.length === 1;
  const terms = await Promise.all(
    packs.map((pack, index) =>
      readTerms(pack, catalog, flags).catch((error: unknown) => {
        throw error instanceof UsageError && !isOne
          ? new UsageError(`${sources[index]}: ${error.message}`)
          : error;
      }),
    ),
  );

  // One seed for all, so that every candidate meets the same data.
  const seed = flags.seed ?? randomInt(DEFAULT_SEED + 1, 1_000_000_000);
  const engine = await createEngine(options);
  const folders = isOne ? ['.'] : fileNames(names);
  const reviews: Review[] = [];
  const candidates: { card: Scorecard; folder: string }[] = [];
  try {
    for (const [index, pack] of packs.entries()) {
      const reviewed = await review(pack, terms[index]!, {
        engine,
        candidate: names[index]!,
        seed,
        now: Date.now(),
        mostSaves: flags.saves,
      });
      const [card, folder] = [scorecard(reviewed), folders[index]!];
      writeFiles(path.join(flags.out, folder), {
        'scorecard.html': scorecardHtml(card),
        'scorecard.md': scorecardMarkdown(card),
        'results.json': resultsJson([reviewed], seed, engine),
      });
      console.log(inert(summary(card, isOne)));
      reviews.push(reviewed);
      candidates.push({ card, folder });
    }
  } finally {
    await engine.close();
  }
  if (!isOne)
    writeFiles(flags.out, {
      'compare.html': comparisonHtml(candidates, seed),
      'results.json': resultsJson(reviews, seed, engine),
    });
  const written = isOne
    ? `${path.join(flags.out, 'scorecard.html')}, scorecard.md and results.json`
    : `${path.join(flags.out, 'compare.html')}, results.json and a folder for each candidate`;
  console.log(inert(`Wrote ${written}. To repeat these marks: --seed ${seed}`));

  const fault = reviews
    .flatMap(({ tasks }) => tasks)
    .flatMap(({ atHandIn, atDeadline }) => [atHandIn, atDeadline])
    .find((result) => result?.status === 'error');
  if (fault)
    throw new UsageError(`The grader of ${fault.id} failed, so its marks mean nothing: ${fault.message}`);
}

/** Private graders come from the current workspace, but never from one that is a candidate's own. */
function ownWorkspace(sources: string[]): string {
  const workspace = findWorkspace();
  const isTheirs = sources.some((source) => {
    const way = path.relative(realpathSync.native(source), realpathSync.native(workspace));
    return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
  });
  return isTheirs ? PACKAGE_ROOT : workspace;
}

function writeFiles(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
}

function resultsJson(reviews: Review[], seed: number, { layers, limits }: Engine): string {
  const submissions = reviews.map(({ candidate, tasks }) => ({
    id: candidate,
    katas: tasks.map(({ atHandIn }) => atHandIn),
  }));
  const results: Results = { schemaVersion: SCHEMA_VERSION, seed, containment: layers, limits, submissions };
  return jsonText(results);
}

function summary(
  { candidate, tasks, total, columns, timing, origin, cautions }: Scorecard,
  isOne: boolean,
): string {
  const rows = [...tasks.map((task) => task.total), total];
  const width = Math.max(...rows.map(({ label }) => label.length)) + 3;
  const line = (label: string, cells: string[]): string =>
    (label.padEnd(width) + cells.map((cell) => cell.padEnd(12)).join('')).trimEnd();
  const lines = [
    line(
      '',
      columns.map(({ short }) => short),
    ),
    ...rows.map((row) =>
      line(
        row.label,
        columns.map(({ key }) => markText(row[key])),
      ),
    ),
    '',
    timing,
    ...(origin ? [origin] : []),
    ...cautions.map((caution) => `Note: ${caution}`),
  ];
  return (isOne ? lines : [candidate, ...lines, '']).join('\n');
}
