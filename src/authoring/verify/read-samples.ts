import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { bugsOf } from '../../grading/hunt/bugs.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { readSample } from '../../grading/intake/read-sample.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { Limits } from '../../grading/results/schema.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { Edit, editWork } from './edit-work.ts';
import type { GraderFault } from './fault.ts';
import { readYamlList } from './read-yaml-list.ts';

const WrongEntry = z.strictObject({
  name: z.string().min(1),
  fails: z.string(),
  /** The right sample to edit, in place of the reference. */
  base: z.string().optional(),
  /** Without edits, the sample is the folder `samples/wrong/<name>/`. */
  edits: z.array(Edit).min(1).optional(),
});

export interface WrongSample {
  name: string;
  /** The check that must catch it. */
  fails: string;
  work: Work;
}

export interface Samples {
  reference: Work;
  starter: Work;
  right: Map<string, Work>;
  wrong: WrongSample[];
  /** Why some wrong samples could not be made. */
  faults: GraderFault[];
}

export async function readSamples(kata: Kata, limits: Limits): Promise<Samples> {
  const read = (dir: string): Promise<Work> => readKataFolder(dir, kata, limits);
  const samples: Samples = {
    reference: await read(kata.paths.solution),
    starter: await read(kata.paths.starter),
    right: new Map(),
    wrong: [],
    faults: [],
  };
  const readOver = (dir: string): Promise<Work> => readSample(dir, kata, samples.reference, limits);
  const rightDir = path.join(kata.paths.solution, 'samples', 'right');
  for (const name of folderNames(rightDir))
    samples.right.set(name, await readOver(path.join(rightDir, name)));

  const entries = readYamlList(kata, 'samples/wrong.yaml', WrongEntry);
  if ('message' in entries) return { ...samples, faults: [entries] };
  for (const entry of [...entries, ...bugSamples(kata)]) {
    const folder = path.join(kata.paths.solution, 'samples', 'wrong', entry.name);
    const work = makeWrong(entry, kata, samples, entry.edits ? undefined : await readOver(folder));
    if ('message' in work) samples.faults.push({ message: `Wrong sample "${entry.name}": ${work.message}` });
    else samples.wrong.push({ name: entry.name, fails: entry.fails, work });
  }
  return samples;
}

/** A hunt's bugs are the wrong samples of their checks. */
function bugSamples(kata: Kata): z.infer<typeof WrongEntry>[] {
  const bugs = kata.draws && !kata.lab ? bugsOf(kata) : [];
  return bugs.flatMap(({ id, checks, edits }) =>
    checks.map((fails) => ({ name: `bug ${id} in ${fails}`, fails, edits })),
  );
}

function makeWrong(
  entry: z.infer<typeof WrongEntry>,
  kata: Kata,
  samples: Samples,
  whole: Work | undefined,
): Work | GraderFault {
  const { name, fails, base, edits = [] } = entry;
  const checks = kata.checks.map(({ id }) => id);
  if (samples.wrong.some((earlier) => earlier.name === name)) return { message: 'the name is used twice.' };
  if (!checks.includes(fails))
    return { message: `there is no check "${fails}".${didYouMean(fails, checks)}` };
  if (whole)
    return 'refusal' in whole
      ? { message: `it has no edits, and samples/wrong/${name}/ cannot be read.` }
      : whole;
  const work = base === undefined ? samples.reference : samples.right.get(base);
  if (!work) {
    return { message: `there is no right sample "${base}".${didYouMean(base!, [...samples.right.keys()])}` };
  }
  return 'refusal' in work ? { message: 'its base cannot be read.' } : editWork(work, edits);
}

function folderNames(dir: string): string[] {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
}
