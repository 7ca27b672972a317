import { randomInt } from 'node:crypto';
import path from 'node:path';
import { fileNames } from '../../classroom/output/file-names.ts';
import { checkOutputFolder, replaceOutput } from '../../disk/output-folder.ts';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { type Results, SCHEMA_VERSION } from '../../grading/results/schema.ts';
import { refuseBasicOnly } from '../../workspace/hold-back/basic-only.ts';
import { outcomeSentence } from '../../interview/pull-request/review-card.ts';
import { candidateNames } from '../../interview/review/candidate-names.ts';
import { findPack } from '../../interview/review/find-pack.ts';
import { readTerms } from '../../interview/review/read-terms.ts';
import { reviewFolder } from '../../interview/review/review-folder.ts';
import { type Review, review } from '../../interview/review/review.ts';
import { comparisonHtml } from '../../interview/scorecard/comparison-html.ts';
import { markText } from '../../interview/scorecard/marks.ts';
import { scorecardHtml } from '../../interview/scorecard/scorecard-html.ts';
import { scorecardMarkdown } from '../../interview/scorecard/scorecard-markdown.ts';
import { type Scorecard, scorecard } from '../../interview/scorecard/scorecard.ts';
import { jsonText } from '../../reports/json.ts';
import { noBrowserNotices } from '../../reports/judging.ts';
import { withoutReplays } from '../../reports/replay/without-replays.ts';
import { inert } from '../../text/inert.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { FileSet } from '../../workspace/file-set.ts';
import { writeNewFolder } from '../../workspace/write-new-folder.ts';
import { type EngineFlags, engineOptions } from './engine-options.ts';
import { fetchForAnswers } from './fetch-for-answers.ts';

export interface ReviewFlags extends EngineFlags {
  out: string;
  name?: string[];
  saves: number;
  seed?: number;
  katas?: string;
  minutes?: number;
  bugs?: string;
}

type Run = Omit<Results, 'schemaVersion' | 'submissions'>;

export async function reviewInterview(sources: string[], flags: ReviewFlags): Promise<void> {
  refuseBasicOnly();
  const options = engineOptions(flags);
  const names = candidateNames(sources, flags.name);
  const packs = await Promise.all(sources.map((source) => findPack(source, options.limits)));
  const catalog = loadCatalog();
  const isOne = sources.length === 1;
  const folders = isOne ? ['.'] : fileNames(names);
  const out = await reviewFolder(
    flags.out,
    packs.map((pack, index) => ({ name: names[index]!, pack, folder: folders[index]! })),
  );
  checkOutputFolder(out);
  await fetchForAnswers(catalog);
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
  const files: FileSet = [];
  const reviews: Review[] = [];
  const candidates: { card: Scorecard; folder: string }[] = [];
  let run: Run;
  try {
    const judging = await engine.judging();
    const notices = noBrowserNotices(judging);
    const { layers: containment, limits } = engine;
    run = { seed, containment, browser: judging.mode, limits, ...(notices.length > 0 && { notices }) };
    for (const [index, pack] of packs.entries()) {
      const reviewed = await review(pack, terms[index]!, {
        engine,
        candidate: names[index]!,
        seed,
        now: Date.now(),
        mostSaves: flags.saves,
      });
      const [card, folder] = [scorecard(reviewed, notices), folders[index]!];
      files.push(
        [`${folder}/scorecard.html`, scorecardHtml(card)],
        [`${folder}/scorecard.md`, scorecardMarkdown(card)],
        [`${folder}/results.json`, resultsJson([reviewed], run)],
      );
      console.log(inert(summary(card, isOne)));
      reviews.push(reviewed);
      candidates.push({ card, folder });
    }
  } finally {
    await engine.close();
  }
  if (!isOne)
    files.push(
      ['compare.html', comparisonHtml(candidates, seed)],
      ['results.json', resultsJson(reviews, run)],
    );
  for (const notice of run.notices ?? []) console.log(inert(`Note: ${notice}`));
  const backup = await replaceOutput(out, async (fresh) => writeNewFolder(fresh, files), out.inDoubt);
  if (backup) console.log(inert(`A copy of the earlier files is in ${backup}`));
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

function resultsJson(reviews: Review[], run: Run): string {
  const submissions = reviews.map(({ candidate, tasks }) => ({
    id: candidate,
    katas: tasks.map(({ atHandIn }) => withoutReplays(atHandIn)),
  }));
  const results: Results = { schemaVersion: SCHEMA_VERSION, ...run, submissions };
  return jsonText(results);
}

function summary(
  { candidate, tasks, total, columns, timing, origin, policy, papers, cautions, leads, reviews }: Scorecard,
  isOne: boolean,
): string {
  const rows = [...tasks.map((task) => task.total), total];
  const width = Math.max(...rows.map(({ label }) => label.length)) + 3;
  const line = (label: string, cells: string[]): string =>
    (label.padEnd(width) + cells.map((cell) => cell.padEnd(12)).join('')).trimEnd();
  const table = [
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
  ];
  const lines = [
    ...(tasks.length > 0 ? table : []),
    ...reviews.map((one) => `${one.title}: ${outcomeSentence(one)}`),
    timing,
    ...(origin ? [origin] : []),
    `${policy} ${papers.about}`.trim(),
    ...cautions.map((caution) => `Note: ${caution}`),
    ...leads.map(({ text }) => `Lead: ${text}`),
  ];
  return (isOne ? lines : [candidate, ...lines, '']).join('\n');
}
