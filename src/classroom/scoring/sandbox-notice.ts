import type { Results } from '../../grading/results/schema.ts';

const NO_SANDBOX =
  'This class was graded without bubblewrap, so code that broke out of its page could have reached the network or changed results. For marks that you must defend, grade on Linux with bubblewrap installed and --sandbox required.';

/** It comes first, since a summary shows only so many. */
export function withSandboxNotice(layers: Results['containment'], notices: readonly string[] = []): string[] {
  return [...new Set([...(layers && !layers.includes('bubblewrap') ? [NO_SANDBOX] : []), ...notices])];
}
