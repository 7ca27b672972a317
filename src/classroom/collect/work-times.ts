import type { CollectedRepo } from './collected.ts';
import { ancestry, type Commit, type History } from './history.ts';
import { WHOLE } from './work-paths.ts';

type WorkTimes = Pick<CollectedRepo, 'katas' | 'authored'> & { changedAt: string };

/** When the work in `commit` last changed. Next week's commits, or a pull of the teacher's, do not make it late. */
export function workTimes(history: History, commit: Commit): WorkTimes {
  const line = history.line.slice(history.line.indexOf(commit));
  const ancestors = ancestry(history, commit.sha);
  const timesOf = (ids: string[]): { committed: string; authored: string } => {
    const isChange = ({ changes }: Commit): boolean => ids.some((id) => changes.includes(id));
    const { committed } = line.find(isChange) ?? commit;
    // A rebase may reorder commits, so the last is not always the latest.
    const [latest = committed] = ancestors
      .filter(isChange)
      .map(({ authored }) => authored)
      .sort((a, b) => Date.parse(b) - Date.parse(a));
    return { committed, authored: Date.parse(latest) < Date.parse(committed) ? latest : committed };
  };
  const whole = timesOf([WHOLE]);
  const katas = [...new Set(line.flatMap(({ changes }) => changes))]
    .filter((id) => id !== WHOLE)
    .map((id) => ({ id, ...timesOf([id]) }));
  const by = (kind: keyof typeof whole): Record<string, string> =>
    Object.fromEntries(katas.map((kata) => [kata.id, kata[kind]]));
  const isRewritten = [whole, ...katas].some(({ authored, committed }) => authored !== committed);
  return {
    changedAt: whole.committed,
    katas: by('committed'),
    ...(isRewritten && { authored: { at: whole.authored, katas: by('authored') } }),
  };
}
