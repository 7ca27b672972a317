import type { Folder } from '../../grading/intake/tree.ts';
import { type MadePack, readMadePack } from '../pack/made-packs.ts';
import { parseEvents, RECORD } from '../record/events.ts';
import { itemAt, readPart } from './read-part.ts';
import { MOST_TIMELINE_BYTES } from './read-timeline.ts';

/**
 * The interviewer's record of the pack that a hand-in came from, or a sentence on why there is none. Of the ids
 * that it carries, the one that its clock was started with comes first, and `statedId` last.
 */
export async function findMadePack(
  pack: Folder,
  statedId: string | undefined,
): Promise<{ made: MadePack; other?: MadePack } | string> {
  const bytes = await readPart(await itemAt(pack, RECORD.folder, RECORD.timeline), MOST_TIMELINE_BYTES);
  const { events } = parseEvents(typeof bytes === 'string' ? new Uint8Array() : bytes);
  const carried = [...events.map((event) => (event.type === 'save' ? undefined : event.pack)), statedId];
  const ids = [...new Set(carried)].filter((id) => id !== undefined);
  const records = ids.map(readMadePack);
  const [made, other] = records.filter((record) => typeof record !== 'string');
  if (made) return { made, other };

  const unreadable = ids[records.indexOf('unreadable')];
  if (unreadable)
    return `Your record of this pack, interviews/${unreadable}.json, is damaged or from a newer version of react-katas.`;
  return ids[0] === undefined
    ? "The hand-in has no pack's id: an earlier version of react-katas made the pack, or the id was removed."
    : `You have no record of this pack. If it was made elsewhere, copy interviews/${ids[0]}.json from there. If not, its id was altered.`;
}
