/** The names of the runner's own bundles. */
export const RUNNER = 'kata:runner';
export const MSW = 'kata:msw';

/** What stack traces put before the path of a module. */
export const MODULE_PREFIX = 'module:';

export function snapshotFileOf(testFile: string): string {
  return testFile.replace(/[^/]*$/, '__snapshots__/$&.snap');
}

/** Where a test is told that the project lies. */
export const PROJECT_FOLDER = '/project';
