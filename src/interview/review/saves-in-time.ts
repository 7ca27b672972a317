import { isSameFiles, wasWatched } from '../record/edits.ts';
import type { TimedSave } from './read-timeline.ts';

/** How long a watched save may take to reach the record. */
const LAG_MS = 5000;

export interface InTime {
  saves: TimedSave[];
  /** The last of them was recorded late, and only its files' dates put it in time. */
  isByDates: boolean;
  /**
   * What came after them: nothing that was recorded, a change that was surely late, or one that nobody watched
   * being made. `seen` is nothing too, but the files were looked at after the deadline.
   */
  next: 'nothing' | 'seen' | 'late' | 'unwatched';
}

/** The saves of a task that were made in time. `seen` has the times at which every task was as last recorded. */
export function savesInTime(all: readonly TimedSave[], seen: readonly number[], allowed: number): InTime {
  const saves = all.filter(({ elapsed }) => elapsed <= allowed);
  const [last, later] = [saves.at(-1), all.slice(saves.length)];
  const next = later.find((save) => (last ? !isSameFiles(save, last) : !save.untouched));
  const wasSeen =
    later[0] !== next || seen.some((time) => time >= allowed && time < (next?.elapsed ?? Infinity));
  if (!next) return { saves, isByDates: false, next: wasSeen ? 'seen' : 'nothing' };
  if (wasSeen) return { saves, isByDates: false, next: 'late' };

  // A file that is copied or moved keeps its date, so a date from when the record has other files says nothing.
  const earliest = (wasWatched(next) ? next.elapsed : (last?.elapsed ?? 0)) - LAG_MS;
  const { edited = Infinity } = next;
  if (edited >= earliest && edited <= allowed)
    return { saves: [...saves, next], isByDates: !wasWatched(next), next: 'late' };
  return { saves, isByDates: false, next: wasWatched(next) ? 'late' : 'unwatched' };
}
