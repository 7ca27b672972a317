import { applyPatch, structuredPatch } from 'diff';
import { digestOf } from '../../disk/ledger.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { studentPapers } from '../papers.ts';
import type { Edition, Workspace } from './edition.ts';
import type { Changes, PaperNews } from './plan.ts';
import { endedLike, isSame, type ReadFile } from './read-file.ts';

/** Copies of the files that a source's owner had edited, as they last came. They are the base of the next merge. */
const RECEIVED = '.kata/received';

/** Brings the README, the briefs, the lessons and the settings up to date. `edited` has those that the source's owner changed. */
export function planPapers(
  { read, latest }: Workspace,
  next: Edition,
  edited: ReadFile | undefined,
  changes: Changes,
): PaperNews[] {
  const before = studentPapers(latest.harness, latest.ids);
  return [...studentPapers(next.harness, next.ids)].flatMap(([name, plain]): PaperNews[] => {
    const [mine, received] = [read(name), edited && read(`${RECEIVED}/${name}`)];
    const [base, theirs] = [received ?? before.get(name), edited?.(name) ?? plain];
    changes.set(`${RECEIVED}/${name}`, edited?.(name));
    // Among these is a file that was deleted on purpose.
    if (isSame(mine, theirs) || isSame(base, theirs) || (base && !mine)) return [];
    const write = (text: string): unknown => changes.set(name, endedLike(mine, text));
    if (!mine || isSame(mine, base) || isSame(mine, before.get(name))) {
      write(decodeText(theirs));
      return [{ name, outcome: 'replaced' }];
    }
    if (base && edited?.(name) && !received) {
      // The workspace may have come with the teacher's edits, so there is no telling which lines are whose.
      const aside = `.kata/backups/update-${digestOf(mine).slice(0, 8)}/${name}`;
      changes.set(aside, mine);
      write(decodeText(theirs));
      return [{ name, outcome: 'overruled', aside }];
    }
    const merged = base && merge(decodeText(base), decodeText(mine), decodeText(theirs));
    if (merged) {
      write(merged);
      return [{ name, outcome: 'merged' }];
    }
    const aside = `.kata/update/${name}`;
    changes.set(aside, theirs);
    return [{ name, outcome: 'kept', aside }];
  });
}

/** Makes the changes from `base` to `theirs` in `mine`, unless both changed the same lines. */
function merge(base: string, mine: string, theirs: string): string | false {
  const ended = (text: string): string => `${text.trimEnd()}\n`;
  const patch = structuredPatch('', '', ended(base), ended(theirs), '', '', { context: 2 });
  return applyPatch(ended(mine), patch, { fuzzFactor: 2 });
}
