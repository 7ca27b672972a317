import { MB } from '../../grading/intake/over-limit.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import { counted } from '../../reports/wording.ts';
import { MINUTE } from '../clock.ts';
import { isSameFiles } from '../record/edits.ts';
import { parseEvents, RECORD, type RecordEvent, type Save } from '../record/events.ts';
import { itemAt, readPart } from './read-part.ts';

/** A save, `elapsed` milliseconds after the start. `edited` is its files' date, counted alike. */
export type TimedSave = Save & { elapsed: number; edited?: number };

/** The candidate's own account. None of it is proof. */
export interface Timeline {
  startedAt: number;
  /** In the order of the record. */
  saves: TimedSave[];
  /** When the work was handed in, from the start; absent if it was not, or if edits follow. */
  handedIn?: number;
  /** The times at which every task was as last recorded. */
  seen: number[];
}

export const MOST_TIMELINE_BYTES = 64 * MB;
/** Two computers' clocks, or two processes' writes, may differ by this without anyone's meddling. */
const SLACK = 2 * MINUTE;

/** Whatever can be read of the record. `cautions` say what is damaged or does not add up. */
export async function readTimeline(
  pack: Folder,
  now: number,
): Promise<{ timeline?: Timeline; cautions: string[] }> {
  const item = await itemAt(pack, RECORD.folder, RECORD.timeline);
  if (!item)
    return { cautions: ['There is no record: the clock was never started, or the record was removed.'] };
  const bytes = await readPart(item, MOST_TIMELINE_BYTES);
  if (typeof bytes === 'string') return { cautions: [`The record ${bytes}, so there is no timeline.`] };

  const { events, unreadable } = parseEvents(bytes);
  const cautions = unreadable > 0 ? [`${counted(unreadable, 'line')} of the record could not be read.`] : [];
  const [start, secondStart] = events.filter(({ type }) => type === 'start');
  if (!start) return { cautions: [...cautions, 'The clock was never started, so there is no timeline.'] };

  const startedAt = Date.parse(start.at);
  const times = events.map(({ at }) => Date.parse(at));
  if (secondStart) cautions.push('The record has more than one start. The first is used.');
  if (times.some((time) => time > now + SLACK))
    cautions.push('The record has times that are still in the future.');
  // An event can be no earlier than the one before it, so setting the clock back wins no time.
  let latest = -Infinity;
  const ordered = times.map((time) => (latest = Math.max(latest, time)));
  const elapsed = ordered.map((time) => Math.max(0, time - startedAt));
  if (times.some((time, index) => time < ordered[index]! - 2000)) {
    cautions.push(
      "The record's times run backwards: the computer's clock was changed, or the record was edited.",
    );
  }
  if (events.slice(0, events.indexOf(start)).some(({ type }) => type === 'hand-in')) {
    cautions.push('Work was handed in once before the clock was started.');
  }
  const saves = events.flatMap((event, index): TimedSave[] => {
    if (event.type !== 'save') return [];
    // The age of the files holds, whatever was done to the clock.
    const age = event.editedAt === undefined ? undefined : times[index]! - Date.parse(event.editedAt);
    return [{ ...event, elapsed: elapsed[index]!, edited: age === undefined ? age : elapsed[index]! - age }];
  });
  const seen = elapsed.filter((_, index) => ['seen', 'hand-in'].includes(events[index]!.type));
  const end = events.findLastIndex(({ type }) => type === 'hand-in');
  const isHandedIn = end > events.indexOf(start) && !holdsEdit(events.slice(end), events.slice(0, end));
  return { timeline: { startedAt, saves, seen, handedIn: isHandedIn ? elapsed[end] : undefined }, cautions };
}

/** A loop that is left running may grade again what was handed in. */
function holdsEdit(events: RecordEvent[], earlier: RecordEvent[]): boolean {
  const last = new Map(
    earlier.flatMap((event) => (event.type === 'save' ? [[event.kata, event] as const] : [])),
  );
  return events.some(
    (event) =>
      event.type === 'save' &&
      (last.has(event.kata) ? !isSameFiles(event, last.get(event.kata)) : !event.untouched),
  );
}
