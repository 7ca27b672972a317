import { existsSync } from 'node:fs';
import path from 'node:path';
import type { OutputFolder } from '../../disk/output-folder.ts';
import type { Folder } from '../../grading/intake/tree.ts';
import { readTimeline } from './read-timeline.ts';

export interface Reviewed {
  name: string;
  pack: Folder;
  /** Where in the review's folder their scorecard goes. */
  folder: string;
}

const SCORECARD = ['scorecard.html', 'scorecard.md', 'results.json'];

/**
 * The folder that a review writes. Most hand-ins are called `hand-in.zip`, so a candidate is known by the start of
 * their clock too. One with no start is `inDoubt`: an earlier scorecard of that name may be someone else's.
 */
export async function reviewFolder(
  dir: string,
  candidates: readonly Reviewed[],
): Promise<OutputFolder & { inDoubt: boolean }> {
  const starts = await Promise.all(
    candidates.map(async ({ pack }) => (await readTimeline(pack, Date.now())).timeline?.startedAt),
  );
  const subjects = candidates.map(({ name }, index) => {
    const start = starts[index];
    return `the scorecard of "${name}"${start === undefined ? '' : `, who began at ${new Date(start).toISOString()}`}`;
  });
  const own = candidates.flatMap(({ folder }) => SCORECARD.map((name) => path.posix.join(folder, name)));
  const hasPage = (name: string): boolean =>
    ['scorecard.html', 'compare.html'].some((page) => existsSync(path.join(dir, path.dirname(name), page)));
  return {
    dir,
    subjects,
    names: candidates.length === 1 ? own : [...own, 'compare.html', 'results.json'],
    looksOurs: hasPage,
    inDoubt: starts.includes(undefined),
  };
}
