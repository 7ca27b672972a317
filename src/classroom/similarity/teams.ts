import type { SubmissionResult } from '../../grading/results/schema.ts';
import { groupBy } from '../group-by.ts';

/** Teammates' uploads may differ by a last edit. */
const LEAST_ALIKE = 0.9;

/** One submission for each hand-in, however many students it was graded for: the owner's, where there is one. */
export function distinctHandIns(submissions: readonly SubmissionResult[]): SubmissionResult[] {
  const seen = new Set<string>();
  const firsts = new Set(
    submissions
      .toSorted((a, b) => Number(a.sharedFrom !== undefined) - Number(b.sharedFrom !== undefined))
      .filter((submission) => {
        const ties = tiesOf(submission);
        const isFirst = !ties.some((tie) => seen.has(tie));
        for (const tie of ties) seen.add(tie);
        return isFirst;
      }),
  );
  return submissions.filter((submission) => firsts.has(submission));
}

function tiesOf({ id, sharedFrom, team, student, handedIn }: SubmissionResult): string[] {
  return [
    ['owner', sharedFrom ?? id],
    ['team', team?.handIn],
    ['commit', student?.group, handedIn?.commit],
  ]
    .filter((parts) => parts.every(Boolean))
    .map((parts) => JSON.stringify(parts));
}

/**
 * The places of the works that repeat a teammate's. Work is a team's when most of the group uploaded it: in a
 * tutorial group, two like works are a lead.
 */
export function repeatedUploads(
  groups: readonly (string | undefined)[],
  works: readonly Uint32Array[],
): Set<number> {
  const repeats = new Set<number>();
  for (const [group, members] of groupBy(works.keys(), (place) => groups[place])) {
    if (!group) continue;
    const started = members.filter((place) => works[place]!.length > 0);
    // Work that most have is held by one of the first half.
    for (const first of started.slice(0, Math.ceil(started.length / 2))) {
      const hashes = new Set(works[first]);
      const alike = started.filter((place) => {
        const shared = works[place]!.filter((hash) => hashes.has(hash)).length;
        return 2 * shared >= LEAST_ALIKE * (hashes.size + works[place]!.length);
      });
      if (alike.length * 2 <= started.length) continue;
      for (const place of alike) if (place !== first) repeats.add(place);
      break;
    }
  }
  return repeats;
}
