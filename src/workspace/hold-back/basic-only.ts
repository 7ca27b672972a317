import { existsSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { FileSet } from '../file-set.ts';

/** Marks a copy of this package whose graders are cut down. */
export const BASIC_ONLY = 'graders/BASIC-ONLY.txt';
export const BASIC_ONLY_FILE: FileSet[number] = [BASIC_ONLY, 'These graders hold the basic checks only.\n'];

export function isBasicOnly(): boolean {
  return existsSync(path.join(PACKAGE_ROOT, BASIC_ONLY));
}

/** A scorecard or a class's marks from such graders would look complete while it lacked every edge check. */
export function refuseBasicOnly(): void {
  if (!isBasicOnly()) return;
  throw new UsageError(
    "This is the copy of kata inside a candidate's pack or a student's workspace, which has only the basic checks. " +
      'Run the command from your own checkout or workspace.',
  );
}
