import { randomUUID } from 'node:crypto';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { createEngine } from '../../grading/engine/create-engine.ts';
import { bugsOf } from '../../grading/hunt/bugs.ts';
import { drawBugs } from '../../grading/hunt/draw.ts';
import { soundApp } from '../../grading/hunt/plant.ts';
import { proveDraw } from '../../grading/hunt/prove-draw.ts';
import { createRandom } from '../../grading/kit/random.ts';
import { DEFAULT_SEED } from '../../grading/results/limits.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { madePacks } from './made-packs.ts';

const MOST_DRAWS = 4;

/** The ids of the bugs for a new pack, in each hunt among `katas`. They are unlike those of the packs made before. */
export async function drawPack(katas: readonly Kata[]): Promise<string[] | undefined> {
  const hunts = katas.filter(({ draws }) => draws);
  if (hunts.length === 0) return undefined;
  const earlier = madePacks().map(({ bugs = [] }) => bugs);
  const random = createRandom(randomUUID());
  const engine = await createEngine({ browser: 'off' });

  async function drawFor(kata: Kata): Promise<string[]> {
    const bugs = bugsOf(kata);
    const proof = { kata, app: soundApp(kata, bugs), engine, seed: DEFAULT_SEED };
    const tried: string[][] = [];
    let why = `It has no ${kata.draws} bugs that fail different checks.`;
    while (tried.length < MOST_DRAWS) {
      const drawn = drawBugs(bugs, kata.draws!, random, [...earlier, ...tried]);
      if (!drawn) break;
      const fault = await proveDraw(proof, drawn);
      tried.push(drawn.map(({ id }) => id));
      if (!fault) return tried.at(-1)!;
      why = fault.message;
    }
    throw new UsageError(
      `No bugs could be drawn for "${kata.id}", so nothing was made. ${why} To see more: ${kataCommand(`verify ${kata.id}`)}`,
    );
  }
  return (await Promise.all(hunts.map(drawFor)).finally(() => engine.close())).flat();
}
