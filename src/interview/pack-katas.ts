import { type Kata, loadCatalog, selectKatas } from '../grading/catalog/catalog.ts';
import { UsageError } from '../text/usage-error.ts';
import { readWorkspaceFile } from '../workspace/workspace-file.ts';

/** The tasks of the pack in which the candidate ran `command`. */
export function packKatas(workspace: string, command: string): Kata[] {
  const about = readWorkspaceFile(workspace);
  if (about?.interview) return selectKatas(loadCatalog(workspace), about.katas);
  throw new UsageError(
    `This folder is not an interview pack. Run "${command}" in the folder that you were sent.`,
  );
}
