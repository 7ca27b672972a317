import { isShipped } from '../../grading/catalog/catalog.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import { durationText } from '../clock.ts';
import { editsOf } from '../record/edits.ts';
import type { TaskReview } from '../review/task-review.ts';
import { type Likeness, likest, shapeOf, sourcesOf } from './likeness.ts';
import { type OneSave, oneSave } from './one-save.ts';

/** Something to ask the candidate about. It changes no mark. */
export interface Lead {
  text: string;
  /** For a table. */
  short: string;
}

export const ABOUT_LEADS =
  'A lead proves nothing and changes no mark. Ask the candidate to explain the code, and to change it.';

/** `cautions` name the tasks whose work could not be compared. */
export async function findLeads(
  pack: Folder,
  tasks: readonly TaskReview[],
): Promise<{ leads: Lead[]; cautions: string[] }> {
  const times = tasks.flatMap(({ saves }) => editsOf(saves).map(({ elapsed }) => elapsed));
  const leads: Lead[] = [];
  const cautions: string[] = [];
  for (const task of tasks) {
    const { kata, work, due } = task;
    if ('refusal' in work || work.untouched || kata.pullRequest) continue;
    // Every right fix of a planted bug leads back to the reference.
    if (!kata.draws) {
      const sources = await sourcesOf(kata);
      if (sources.length === 0)
        cautions.push(`${kata.id} has no reference solution here, so the work was not compared with one.`);
      const like = likest(shapeOf(work.files, kata), sources);
      const wasLike = !like && due && 'files' in due && likest(shapeOf(due.files, kata), sources);
      if (like) leads.push(likenessLead(task, like, 'is'));
      if (wasLike) leads.push(likenessLead(task, wasLike, 'was, at the deadline,'));
    }
    const save = await oneSave(task, pack, times);
    if (save) leads.push(oneSaveLead(task, save));
  }
  return { leads, cautions };
}

function likenessLead({ kata }: TaskReview, { sample, share, isSame }: Likeness, verb: string): Lead {
  const source = `the ${isShipped(kata) ? 'published ' : ''}${sample ? 'sample' : 'reference solution'}`;
  const like = `${isSame ? 'the same as' : 'very like'} ${source}`;
  const where = sample ? ` solutions/${kata.id}/samples/${sample}` : '';
  const how = isSame ? '' : `: ${percent(share)} of that is in it`;
  return {
    text: `${kata.title} ${verb} ${like}${where}${how}, leaving aside the starter, names, layout and types.`,
    short: `${kata.title} ${verb} ${like}.`,
  };
}

function oneSaveLead({ kata }: TaskReview, { share, elapsed, after, watched }: OneSave): Lead {
  const when = watched
    ? `at ${durationText(elapsed)}, ${after === elapsed ? 'with no save before it' : `${durationText(after)} after the save before it`}`
    : `recorded at ${durationText(elapsed)}. Nothing was recording before that, so it may stand for many saves`;
  return {
    text: `${percent(share)} of the new code in ${kata.title} arrived in one save, ${when}.`,
    short: `Most of ${kata.title} arrived ${watched ? 'in one save' : 'while nothing was recording'}.`,
  };
}

function percent(share: number): string {
  return `${Math.floor(share * 100)}%`;
}
