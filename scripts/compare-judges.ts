// Grades references, starters and samples on the emulator and in a browser, and lists each check on which they differ.
import { Command } from 'commander';
import pMap from 'p-map';
import { readSamples } from '../src/authoring/verify/read-samples.ts';
import { wholeNumber } from '../src/cli/declarations/options.ts';
import { type Kata, loadCatalog, selectKatas } from '../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../src/grading/catalog/roots.ts';
import { createEngine } from '../src/grading/engine/create-engine.ts';
import type { Work } from '../src/grading/intake/work.ts';
import { DEFAULT_LIMITS, DEFAULT_SEED } from '../src/grading/results/limits.ts';
import type { KataResult } from '../src/grading/results/schema.ts';

interface Piece {
  kata: Kata;
  name: string;
  work: Work;
}

const command = new Command('npm run compare --')
  .argument('[katas...]', 'ids or tracks (default: all)')
  .option('--every <n>', "each kata's reference, and only every nth of the rest", wholeNumber(1), 1)
  .option('--named <pattern>', 'only the pieces whose names fit this regular expression', '')
  .parse();
const { every, named } = command.opts<{ every: number; named: string }>();
const catalog = loadCatalog(PACKAGE_ROOT).filter(({ pullRequest }) => !pullRequest);
const katas = command.args.length > 0 ? selectKatas(catalog, command.args) : catalog;

const pieces = (await pMap(katas, piecesOf, { concurrency: 1 }))
  .flat()
  .filter(({ name }, index) => (name === 'reference' || index % every === 0) && new RegExp(named).test(name));
const emulator = await createEngine({ browser: 'off' });
// A browser spends much of its time waiting for frames.
const browser = await createEngine({ browser: 'always', jobs: emulator.jobs * 2 });
try {
  const differing = await pMap(pieces, compare, { concurrency: browser.jobs + emulator.jobs });
  const count = differing.filter(Boolean).length;
  console.log(`${pieces.length - count} of ${pieces.length} pieces had the same verdict on every check.`);
  process.exitCode = count > 0 || pieces.length === 0 ? 1 : 0;
} finally {
  await Promise.all([emulator.close(), browser.close()]);
}

async function piecesOf(kata: Kata): Promise<Piece[]> {
  const { reference, starter, right, wrong } = await readSamples(kata, DEFAULT_LIMITS);
  return [
    { kata, name: 'reference', work: reference },
    { kata, name: 'starter', work: starter },
    ...Array.from(right, ([name, work]) => ({ kata, name: `right/${name}`, work })),
    ...wrong.map(({ name, work }) => ({ kata, name: `wrong/${name}`, work })),
  ];
}

async function compare({ kata, name, work }: Piece): Promise<boolean> {
  const job = { kata, work, seed: DEFAULT_SEED };
  const [emulated, real] = await Promise.all([emulator.grade(job), browser.grade(job)]);
  const at = emulated.checks.findIndex(({ status }, index) => status !== real.checks[index]!.status);
  if (at < 0 && emulated.status === real.status) return false;
  const told = ({ status, message, checks }: KataResult): string =>
    message === undefined ? `${checks[at]?.status}. ${checks[at]?.message ?? ''}` : `${status}. ${message}`;
  console.log(
    `${kata.id} ${name}: ${kata.checks[at]?.id ?? ''}\n  emulator: ${told(emulated)}\n  browser: ${told(real)}`,
  );
  return true;
}
