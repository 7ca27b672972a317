import type { Engine } from '../../grading/engine/types.ts';
import { openHandIn } from '../../grading/intake/open-hand-in.ts';
import { type Folder, folderOf } from '../../grading/intake/tree.ts';
import { joinNames } from '../../reports/wording.ts';
import { MINUTE } from '../clock.ts';
import { stoodIn } from '../env-values.ts';
import { findLeads, type Lead } from '../leads/find-leads.ts';
import { type Papers, readPapers } from '../papers/read-papers.ts';
import { atDeadline } from './at-deadline.ts';
import { gradeWork } from './grade-work.ts';
import { itemAt } from './read-part.ts';
import type { Terms } from './read-terms.ts';
import { readTimeline, type Timeline } from './read-timeline.ts';
import { replay } from './replay.ts';
import type { TaskReview } from './task-review.ts';

export interface Review extends Omit<Terms, 'katas'> {
  candidate: string;
  seed: number;
  reviewedAt: number;
  timeline?: Timeline;
  tasks: TaskReview[];
  papers: Papers;
  leads: Lead[];
  /** What the interviewer should know before trusting the record. */
  cautions: string[];
}

interface Options {
  engine: Engine;
  candidate: string;
  seed: number;
  now: number;
  /** How many of each task's saves to grade as well. */
  mostSaves?: number;
}

const UNUSED =
  'This is a pack that nobody has worked in, so its marks say nothing of a candidate. ' +
  'Review the hand-in.zip that "npm run hand-in" writes.';

/** Grades each task as handed in and as it was at the deadline. No mark is taken from the record. */
export async function review(
  pack: Folder,
  terms: Terms,
  { engine, candidate, seed, now, mostSaves = 0 }: Options,
): Promise<Review> {
  const { katas, minutes, sources, made, ai, live } = terms;
  const { timeline, cautions } = await readTimeline(pack, now);
  const exercises = await itemAt(pack, 'exercises');
  const handIn = await openHandIn(exercises ? folderOf('', [exercises]) : pack, engine.limits);
  const reviewed = await Promise.all(
    katas.map(async (kata) => {
      const work = await handIn.read(kata, { lone: !exercises && katas.length === 1 });
      const saves = timeline?.saves.filter((save) => save.kata === kata.id) ?? [];
      const atHandIn = await gradeWork(engine, kata, work, seed, { replays: true });
      const task: TaskReview = { kata, work, saves, atHandIn };
      if (timeline && mostSaves > 0)
        task.replay = await replay(task, { pack, engine, seed, most: mostSaves });
      if (!timeline || minutes === undefined) return { task, cautions: standInCaution(task) };
      const clock = {
        allowed: minutes * MINUTE,
        sinceStart: now - timeline.startedAt,
        seen: timeline.seen,
        handedIn: timeline.handedIn,
      };
      const { cautions, ...marks } = await atDeadline(task, { pack, engine, seed, ...clock });
      Object.assign(task, marks);
      return { task, cautions: [...cautions, ...standInCaution(task)] };
    }),
  );
  const tasks = reviewed.map(({ task }) => task);
  const { leads, cautions: uncompared } = await findLeads(pack, tasks);
  const isUnused = !timeline && tasks.every(({ atHandIn }) => atHandIn.untouched);
  return {
    candidate,
    seed,
    reviewedAt: now,
    minutes,
    sources,
    made,
    ai,
    live,
    papers: await readPapers(pack, katas),
    timeline,
    tasks,
    leads,
    cautions: [
      ...terms.cautions,
      ...(isUnused ? [UNUSED] : []),
      ...cautions,
      ...reviewed.flatMap((each) => each.cautions),
      ...uncompared,
    ],
  };
}

function standInCaution({ kata, work, atHandIn, atDeadline = atHandIn, due = work }: TaskReview): string[] {
  const graded = [
    { names: stoodIn(work), result: atHandIn },
    { names: atDeadline === atHandIn ? [] : stoodIn(due), result: atDeadline },
  ].filter(({ names }) => names.length > 0);
  if (graded.length === 0) return [];
  const names = joinNames([...new Set(graded.flatMap((each) => each.names))], 3);
  const cost = graded.every(({ result }) => result.status === 'passed')
    ? 'That cost no marks.'
    : 'If the work needs the real value, its marks are too low: ask the candidate.';
  return [`${kata.id} was graded with a stand-in for ${names}, since .env values are not handed in. ${cost}`];
}
