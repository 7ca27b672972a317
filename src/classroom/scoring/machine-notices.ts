import type { Results } from '../../grading/results/schema.ts';
import { NO_BROWSER } from '../../reports/judging.ts';

const NO_SANDBOX =
  'This class was graded without bubblewrap, so code that broke out of its page could have reached the network or changed results. For marks that you must defend, grade on Linux with bubblewrap installed and --sandbox required.';

/** What the grading machines lacked comes first, since a summary shows only so many notices. */
export function withMachineNotices(
  { containment, browser }: Results,
  notices: readonly string[] = [],
): string[] {
  // With `always`, no work runs in Node.
  const lacksSandbox = browser !== 'always' && containment && !containment.includes('bubblewrap');
  const isOfBrowser = (notice: string): boolean => notice.startsWith(NO_BROWSER);
  return [
    ...new Set([
      ...(lacksSandbox ? [NO_SANDBOX] : []),
      // Each shard may have had a cause of its own.
      ...notices.filter(isOfBrowser).slice(0, 1),
      ...notices.filter((notice) => !isOfBrowser(notice)),
    ]),
  ];
}
