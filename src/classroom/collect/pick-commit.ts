import { counted } from '../../reports/wording.ts';
import type { CollectedRepo } from './collected.ts';
import { type Git, GitFault } from '../../workspace/git/git.ts';
import { ancestry, type Commit, type History, readHistory, unquoted } from './history.ts';
import { workTimes } from './work-times.ts';

export interface Choice {
  before?: Date;
  kataIds: readonly string[];
  /** The commit that the last run collected. */
  earlier?: string;
}

type Picked = Omit<CollectedRepo, 'folder' | 'student' | 'problem' | 'notes'> & { notes: string[] };

/** The commit of `tip`'s branch to grade, and its times. With none in time, only a note. */
export async function pickCommit(git: Git, tip: string, choice: Choice): Promise<Picked> {
  const { before } = choice;
  const history = await readHistory(git, tip, choice.kataIds);
  const { line } = history;
  const at = line.findIndex((one) => isBy(one.committed, before) || isTimelyWork(one, history, before));
  const commit = line[at];
  if (!commit)
    return { notes: [`No commit is before the deadline. The first is of ${line.at(-1)!.committed}.`] };

  const picked = describe(history, commit, before);
  const kept = picked.authored && (await sameEarlierWork(git, history, picked, choice));
  if (kept) return kept;
  if (at > 0) picked.notes.push(`${counted(at, 'commit')} after the deadline did not count.`);
  return picked;
}

function isBy(time: string, deadline: Date | undefined): boolean {
  return !deadline || new Date(time) <= deadline;
}

/** A rebase, an amend or a merge gives work a later commit time than that at which it was written. */
function isTimelyWork(commit: Commit, history: History, before: Date | undefined): boolean {
  if (commit.changes.length === 0) return false;
  const written = commit.parents.length > 1 ? ancestry(history, commit.sha) : [commit];
  return written.every(({ changes, authored }) => changes.length === 0 || isBy(authored, before));
}

function describe(history: History, commit: Commit, before: Date | undefined): Picked {
  const picked = { commit: commit.sha, committedAt: commit.committed, ...workTimes(history, commit) };
  if (isBy(commit.committed, before)) return { ...picked, notes: [] };
  const note = `Commit ${commit.sha.slice(0, 8)} was taken, since its work is dated before the deadline. But it was committed at ${commit.committed}, as after a rebase, an amend or a merge, so it may be late.`;
  return { ...picked, pastCutOff: true, notes: [note] };
}

/** Where history was rewritten since the last run but the work was not, what that run saw still holds. */
async function sameEarlierWork(
  git: Git,
  history: History,
  now: Picked,
  { earlier = '', before, kataIds }: Choice,
): Promise<Picked | undefined> {
  if (!/^[0-9a-f]{40,64}$/.test(earlier) || history.all.has(earlier)) return undefined;
  try {
    const paths = await git('diff-tree', '-r', '--name-only', '--no-renames', earlier, now.commit!, '--');
    if (history.changesOf(paths.split('\n').filter(Boolean).map(unquoted)).length > 0) return undefined;
    const old = await readHistory(git, earlier, kataIds);
    const then = describe(old, old.line[0]!, before);
    if (then.pastCutOff || Date.parse(then.changedAt!) >= Date.parse(now.changedAt!)) return undefined;
    const note = `History was rewritten, but the work is the same as in ${earlier.slice(0, 8)}, which was collected before and is kept.`;
    return { ...then, notes: [note] };
  } catch (error) {
    // Our copy of the repository may have been deleted since.
    if (error instanceof GitFault) return undefined;
    throw error;
  }
}
