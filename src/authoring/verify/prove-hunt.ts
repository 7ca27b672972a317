import { type Kata, loadCatalog } from '../../grading/catalog/catalog.ts';
import { ruleTexts } from '../../grading/catalog/rules.ts';
import type { Engine } from '../../grading/engine/types.ts';
import { bugsOf, type PlantedBug } from '../../grading/hunt/bugs.ts';
import { drawBugs } from '../../grading/hunt/draw.ts';
import { plant, soundApp } from '../../grading/hunt/plant.ts';
import { proveDraw, provePlanted } from '../../grading/hunt/prove-draw.ts';
import { cleanFiles } from '../../grading/intake/clean-files.ts';
import { sameText, wholeStarter } from '../../grading/intake/starter.ts';
import type { Files, ReadyWork } from '../../grading/intake/work.ts';
import { createRandom } from '../../grading/kit/random.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { GraderFault } from './fault.ts';

/** Proves each bug of a hunt alone and in drawn sets. For a kata on a hunt's app, no bug may fail any of its checks. */
export async function proveHunt(
  kata: Kata,
  reference: ReadyWork,
  engine: Engine,
  seed: number,
): Promise<GraderFault[]> {
  try {
    const hunt = huntOf(kata);
    const bugs = bugsOf(hunt);
    const app = soundApp(hunt, bugs);
    const practice = bugs.filter(({ checks }) =>
      hunt.checks.some(({ id, points }) => points > 0 && checks.includes(id)),
    );
    const sets = coveringSets(bugs, hunt.draws!, seed);
    const proof = { kata, app: hunt === kata ? app : reference.files, engine, seed };
    const faults = await Promise.all(
      hunt === kata
        ? [...bugs.map((bug) => provePlanted(proof, [bug])), ...sets.map((set) => proveDraw(proof, set))]
        : sets.map((set) =>
            provePlanted(
              proof,
              set.map((bug) => ({ ...bug, checks: [] })),
            ),
          ),
    );
    return [
      ...(sets.length === 0
        ? [{ message: `No ${hunt.draws} of its bugs fail different checks, so no pack can be drawn.` }]
        : []),
      ...starterFaults(kata, plant(app, practice), practice),
      ...(hunt === kata ? reportFaults(kata, practice) : []),
      ...faults.filter((fault) => fault !== undefined),
    ];
  } catch (error) {
    if (error instanceof UsageError) return [{ message: error.message }];
    throw error;
  }
}

export function huntOf(kata: Kata): Kata {
  const hunt = kata.draws
    ? kata
    : loadCatalog(kata.paths.root).find(({ id, draws }) => id === kata.app && draws);
  if (hunt) return hunt;
  throw new UsageError(`"app" in graders/${kata.id}/kata.json names "${kata.app}", which is not a bug hunt.`);
}

/** Sets as packs would draw them, until each bug has been in one or no new one comes. */
function coveringSets(bugs: readonly PlantedBug[], count: number, seed: number): PlantedBug[][] {
  const random = createRandom(seed);
  const sets: PlantedBug[][] = [];
  for (;;) {
    const set = drawBugs(
      bugs,
      count,
      random,
      sets.map((one) => one.map(({ id }) => id)),
    );
    if (!set?.some((bug) => !sets.flat().includes(bug))) return sets;
    sets.push(set);
  }
}

/** Packs are made from the sound app, so any other difference would be lost or would point at a bug. */
function starterFaults(kata: Kata, planted: Files, practice: readonly PlantedBug[]): GraderFault[] {
  const [starter, wanted] = [cleanFiles(wholeStarter(kata), true), cleanFiles(planted, true)];
  const name = [...starter.keys(), ...wanted.keys()].find(
    (one) => !sameText(starter.get(one), wanted.get(one)),
  );
  const ids = practice.map(({ id }) => `"${id}"`).join(', ');
  return name === undefined
    ? []
    : [
        {
          message: `graders/${kata.id}/starter/ must be the hunt's app with ${ids} planted, but its ${name} differs.`,
        },
      ];
}

function reportFaults(kata: Kata, practice: readonly PlantedBug[]): GraderFault[] {
  const words = (text = ''): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  return practice.flatMap(({ id, report, checks }) => {
    const { rule } = kata.checks.find((check) => checks.includes(check.id))!;
    return rule <= kata.draws! && words(ruleTexts(kata)[rule - 1]) === words(report)
      ? []
      : [
          {
            message: `The first ${kata.draws} rules must be the starter's reports, but rule ${rule} is not that of "${id}".`,
          },
        ];
  });
}
