import { existsSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { UsageError } from '../../text/usage-error.ts';

/** Marks the copy of this package that a pack carries. */
export const BASIC_ONLY = 'graders/BASIC-ONLY.txt';

/** A scorecard from a pack's own graders would look complete while it lacked every edge check. */
export function refuseBasicOnly(): void {
  if (!existsSync(path.join(PACKAGE_ROOT, BASIC_ONLY))) return;
  throw new UsageError(
    "This is the copy of kata inside a candidate's pack, which has only the basic checks. " +
      'Run the command from your own checkout or workspace.',
  );
}
