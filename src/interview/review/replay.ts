import type { Engine } from '../../grading/engine/types.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import { editsOf } from '../record/edits.ts';
import { gradeWork, isHandedIn } from './grade-work.ts';
import type { TimedSave } from './read-timeline.ts';
import { savedWork } from './saved-work.ts';
import type { Replay, ReplayedSave, TaskReview } from './task-review.ts';

interface Options {
  pack: Folder;
  engine: Engine;
  seed: number;
  /** How many saves may be graded. */ most: number;
}

/** Rebuilds a task's saves and grades each with every check. The record's own counts only help to choose them. */
export async function replay(task: TaskReview, { pack, engine, seed, most }: Options): Promise<Replay> {
  const { kata, saves, atHandIn } = task;
  const edits = editsOf(saves);
  const grade = async (index: number): Promise<ReplayedSave> => {
    const save = edits[index]!;
    const saved = await savedWork(pack, save, kata, engine.limits);
    const place = { number: index + 1, elapsed: save.elapsed };
    if (typeof saved === 'string') return { ...place, fault: saved };
    return {
      ...place,
      work: saved,
      result: isHandedIn(saved, task) ? atHandIn : await gradeWork(engine, kata, saved, seed),
    };
  };
  return { total: edits.length, saves: await Promise.all(chooseSaves(edits, most).map(grade)) };
}

/** The places of at most `most` saves: the last, those where the count of passed checks changed, and others evenly. */
export function chooseSaves(saves: readonly Pick<TimedSave, 'passed'>[], most: number): number[] {
  const all = [...saves.keys()];
  const turns = all.filter((at) => at === all.length - 1 || saves[at]!.passed !== saves[at - 1]?.passed);
  const chosen = new Set(evenly(turns, most));
  const others = evenly(
    all.filter((at) => !chosen.has(at)),
    most - chosen.size,
  );
  return [...chosen, ...others].sort((a, b) => a - b);
}

/** At most `count` of the places, ending with the last. */
function evenly(places: number[], count: number): number[] {
  if (places.length <= count) return places;
  return Array.from({ length: count }, (_, at) => places[Math.ceil(((at + 1) * places.length) / count) - 1]!);
}
