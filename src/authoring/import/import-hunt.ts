import * as z from 'zod';
import type { Manifest } from '../../grading/catalog/manifest.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { labPlan } from '../../grading/engine/test-marks/lab-plan.ts';
import { outcomeOf } from '../../grading/engine/test-marks/runs.ts';
import { filesOf, PlantedBug, readBugList } from '../../grading/hunt/bugs.ts';
import { drawBugs } from '../../grading/hunt/draw.ts';
import { evenFiles, plant } from '../../grading/hunt/plant.ts';
import { checksForDraw, briefWithRules } from '../../grading/hunt/with-draw.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { labWorkOf } from '../../grading/intake/labs/lab-work.ts';
import type { Files, ReadyWork } from '../../grading/intake/work.ts';
import { createRandom } from '../../grading/kit/random.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { FoundChecks } from './find-checks.ts';
import { shortHash } from './lab-manifest.ts';

const DRAWS = 3;
const GUARDED = 'Nothing else breaks. A bug earns its points only while the rest of the app works as it did.';

/** As a company lists it: the import finds its checks, and one edit may stand in the entry itself. */
const ListedBug = z.preprocess(
  (entry) => {
    const { file, find, replace, ...rest } = Object(entry) as Record<string, unknown>;
    return 'edits' in rest ? entry : { ...rest, edits: [{ file, find, replace }] };
  },
  PlantedBug.omit({ checks: true, id: true }),
);

export type ListedBug = z.infer<typeof ListedBug>;

export function readHuntBugs(file: string): ListedBug[] {
  const remedy =
    'It is a YAML list, and each bug has a title, report, file, find and replace. Nothing was imported.';
  const bugs = readBugList(file, file, ListedBug, remedy);
  const twin = bugs.find((bug) => bugs.find(({ title }) => title === bug.title) !== bug);
  if (twin) throw new UsageError(`${file} has two bugs with the title "${twin.title}". Rename one.`);
  if (bugs.length === 0) throw new UsageError(`${file} lists no bug. ${remedy}`);
  return bugs;
}

export interface Hunt {
  manifest: Manifest;
  brief: string;
  starter: Files;
  bugs: PlantedBug[];
}

/** Makes a bug hunt of a sound app that was read as a lab. Its starter is one draw, for practice. */
export async function huntOfApp(
  { manifest, brief: readme, starter: sound }: Omit<Hunt, 'bugs'>,
  listed: readonly ListedBug[],
  found: FoundChecks,
  engine: Engine,
): Promise<Hunt> {
  const app = evenFiles(sound);
  const bugs = await Promise.all(
    listed.map(async (bug) => ({
      id: `bug-${shortHash(bug.title)}`,
      ...bug,
      checks: await checksThatCatch(bug, app, manifest, found, engine),
    })),
  );
  const draws = Math.min(manifest.draws ?? DRAWS, bugs.length);
  const drawn = drawBugs(bugs, draws, createRandom(DEFAULT_SEED));
  if (!drawn) {
    throw new UsageError(
      `No ${draws} of these bugs fail different tests, so they could not be marked one by one, and nothing was imported. Give each bug a test that only it fails.`,
    );
  }
  const rules = [...drawn.map(({ report }) => report), GUARDED];
  const intro = `# ${manifest.title}\n\nUsers have reported these faults. Find the cause of each, and mend it.\n\n## Rules\n\n1. -\n`;
  const brief = `${briefWithRules(manifest, intro, rules)}\n## About the app\n\n${readme.replace(/^# .*\n+/, '')}`;
  const lab = { ...manifest.lab!, imported: { ...manifest.lab!.imported!, brief: shortHash(brief) } };
  return {
    manifest: { ...manifest, lab, draws, rules, checks: checksForDraw(manifest.checks, drawn) },
    brief,
    starter: plant(app, drawn),
    bugs,
  };
}

async function checksThatCatch(
  bug: ListedBug,
  app: Files,
  { id, checks }: Manifest,
  { lab, setup, testFiles }: FoundChecks,
  engine: Engine,
): Promise<string[]> {
  const refusal = (why: string): UsageError =>
    new UsageError(`The bug "${bug.title}" ${why}. Nothing was imported.`);
  const inTests = filesOf(bug).find((file) => lab.files.includes(file));
  if (inTests) throw refusal(`is in ${inTests}, which belongs to the tests. Plant it in the app's own code`);
  const work = labWorkOf(cleanFiles(plant(app, [bug]), true), setup.starter, lab, id) as ReadyWork;
  const done = await engine.runTests(labPlan(lab, setup, work, testFiles), DEFAULT_SEED);
  if ('status' in done) throw refusal(`cannot be run: ${done.message}`);
  const [broken] = done.broken.keys();
  if (broken) throw refusal(`leaves ${broken} unable to build. Mend its "replace"`);
  const endless = done.runs.find(({ abort }) => abort);
  if (endless) throw refusal(`never lets the tests end: ${endless.abort}`);
  const failing = checks.filter(({ test }) => {
    const outcome = outcomeOf(done, [test!.file, test!.name]);
    return !outcome || outcome.error;
  });
  if (failing.length === 0)
    throw refusal('fails no test, so no fix could be marked. Add a test that it fails');
  return failing.map((check) => check.id);
}
