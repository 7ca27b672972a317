/** The names under which the runner's own bundles are listed among the package files. */
export const RUNNER = 'kata:runner';
export const MSW = 'kata:msw';

/** What stack traces put before the path of a module. */
export const MODULE_PREFIX = 'module:';

export function snapshotFileOf(testFile: string): string {
  return testFile.replace(/[^/]*$/, '__snapshots__/$&.snap');
}

/** The address of a test's page, by runner. */
export const ADDRESSES = { jest: 'http://localhost/', vitest: 'http://localhost:3000/' };
