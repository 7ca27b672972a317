import type { Adjustment } from '../course/adjustment.ts';
import type { MarkEntry } from '../record/record-file.ts';
import { cellGrade } from './held.ts';
import type { Working } from './work-out.ts';

/** A new or changed Mark overrules what the LMS holds at that moment, and nothing that a person enters there later. */
export function noteOverride(
  entry: MarkEntry,
  { mark, isGroupMark }: Adjustment,
  { computed, override }: Working,
): void {
  if (mark === undefined) delete entry.override;
  else if (entry.override?.mark !== JSON.stringify(mark)) {
    const isNew = entry.last?.basis !== undefined || entry.last?.grade !== override;
    const staysExcused = isGroupMark && cellGrade(entry.lmsCell) === 'EX';
    entry.override = {
      mark: JSON.stringify(mark),
      computed: typeof computed === 'number' ? computed : undefined,
      lmsCell: isNew && !staysExcused ? entry.lmsCell : undefined,
    };
  }
}

/** Ties a "Handed in" to the upload or commit that was there when it was first read. True if that has been replaced. */
export function isTimeOutdated(entry: MarkEntry, { handedIn }: Adjustment): boolean {
  const upload = entry.seen?.submission.canvasAttachment ?? entry.seen?.submission.handedIn?.at;
  if (!handedIn || !upload) return false;
  const time = JSON.stringify(handedIn);
  if (entry.dated?.time !== time) entry.dated = { time, upload };
  return entry.dated.upload !== upload;
}
