import type { Engine } from '../../grading/engine/types.ts';
import { starterFiles } from '../../grading/intake/starter.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { KataResult } from '../../grading/results/schema.ts';
import { durationText } from '../clock.ts';
import { editsOf } from '../record/edits.ts';
import { gradeWork, isHandedIn } from './grade-work.ts';
import type { TimedSave } from './read-timeline.ts';
import { savedWork } from './saved-work.ts';
import { savesInTime } from './saves-in-time.ts';
import type { TaskReview } from './task-review.ts';

interface Options {
  pack: Folder;
  engine: Engine;
  seed: number;
  /** Milliseconds from the start to the deadline, and to this review. */
  allowed: number;
  sinceStart: number;
  seen: readonly number[];
  handedIn?: number;
}

interface Due extends Pick<TaskReview, 'atDeadline' | 'atLeast' | 'due'> {
  cautions: string[];
}

/** Work that is in the record this soon after the start was not written in that time. */
const HEAD_START_MS = 5000;
/** How many saves that were never graded are tried, where the last one scores nothing. */
const MOST_UNGRADED = 5;

/** Regrades the last files that were saved in time. There is no mark where the record cannot say which those are. */
export async function atDeadline(task: TaskReview, options: Options): Promise<Due> {
  const { pack, engine, seed, allowed, sinceStart, seen, handedIn = Infinity } = options;
  const { kata, work, saves, atHandIn } = task;
  const rebuild = async (save: TimedSave | undefined): Promise<Work | string> =>
    save ? savedWork(pack, save, kata, engine.limits) : toWork(starterFiles(kata), kata);
  const grade = async (saved: Work): Promise<KataResult> =>
    isHandedIn(saved, task) ? atHandIn : gradeWork(engine, kata, saved, seed, { replays: true });

  const cautions: string[] = [];
  const note = (words: string): void => void cautions.push(`${kata.id} ${words}`);
  if (saves[0] && !saves[0].untouched && saves[0].elapsed < HEAD_START_MS)
    note('had been worked on before the clock started.');
  // A pack's folder may be reviewed while its clock still runs. Then all that it holds is in time.
  if (sinceStart >= 0 && sinceStart <= allowed && saves.every(({ elapsed }) => elapsed <= allowed))
    return { atDeadline: atHandIn, cautions };

  const inTime = savesInTime(saves, seen, allowed);
  let due = await rebuild(inTime.saves.at(-1));
  if (typeof due === 'string') {
    note(`cannot be graded at the deadline: ${due}.`);
    return { cautions };
  }
  if (inTime.isByDates)
    note("was edited while nothing was recording. The files' dates are in time, so that work counts.");
  let result = await grade(due);

  // A deadline can fall in the middle of an edit, so earlier saves are regraded too.
  const { best, ungraded } = earlierSaves(task, inTime.saves, result);
  let isMidEdit = handedIn > allowed && isBroken(task, result);
  for (const save of new Set([...ungraded, ...best])) {
    const saved = isMidEdit || best.includes(save) ? await rebuild(save) : '';
    if (typeof saved === 'string') continue;
    const earlier = await grade(saved);
    isMidEdit &&= isBroken(task, earlier);
    if (earlier.score <= result.score) continue;
    const when = durationText(save.elapsed);
    if (handedIn <= allowed) note(`scored ${points(earlier)} at ${when}, more than what was handed in.`);
    else if (result.score > 0) {
      note(
        `scored ${points(earlier)} at ${when}, more than at the deadline, which may have come in the middle of an edit.`,
      );
    } else {
      note(
        `scored nothing when time ran out, as in the middle of an edit. Its mark at the deadline is for the save at ${when}.`,
      );
      [result, due] = [earlier, saved];
    }
    break;
  }

  const last = await rebuild(saves.at(-1));
  const isUnrecorded = typeof last !== 'string' && !('refusal' in work) && !isHandedIn(last, task);
  const isInDoubt = inTime.next === 'unwatched' || (inTime.next === 'nothing' && isUnrecorded);
  const hasPoints = result.maxScore > 0;
  const isSettled = hasPoints && (result.status === 'passed' || result.score === atHandIn.score);
  if (isInDoubt && !isSettled) {
    note(
      `was edited while nothing was recording, before or after the deadline, so how it stood then is unknown.${hasPoints ? ` What was recorded in time scores ${points(result)}.` : ''}`,
    );
    return { atLeast: result, due, cautions };
  }
  if (isUnrecorded && !isInDoubt)
    note('was changed after its last recorded save. Those changes count as after the deadline.');
  return { atDeadline: result, due, cautions };
}

/** The save that claims more basic checks than `result` passes, and those since that claim nothing, the latest first. */
function earlierSaves(
  { kata }: TaskReview,
  inTime: readonly TimedSave[],
  result: KataResult,
): Record<'best' | 'ungraded', TimedSave[]> {
  const edits = result.status === 'passed' ? [] : editsOf(inTime).slice(0, -1);
  const basic = result.checks.filter(
    ({ id, status }) => status === 'passed' && kata.checks.some((spec) => spec.id === id && !spec.edge),
  );
  const best = edits
    .filter(({ passed = 0 }) => passed > basic.length)
    .sort((a, b) => a.passed! - b.passed!)
    .slice(-1);
  const since = edits.slice(edits.indexOf(best[0]!) + 1);
  return {
    best,
    ungraded: since
      .filter(({ passed }) => passed === undefined)
      .slice(-MOST_UNGRADED)
      .reverse(),
  };
}

/** Whether it scores nothing because the app does not work, and not because the task is undone. */
function isBroken({ kata }: TaskReview, { score, checks }: KataResult): boolean {
  const failed = new Set(checks.filter(({ status }) => status !== 'passed').map(({ id }) => id));
  return (
    score === 0 &&
    (failed.size === checks.length || kata.checks.some(({ id, guard }) => guard && failed.has(id)))
  );
}

function points({ score, maxScore }: KataResult): string {
  return `${score}/${maxScore}`;
}
