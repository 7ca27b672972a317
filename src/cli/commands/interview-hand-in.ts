import path from 'node:path';
import { writeOutputFile } from '../../disk/output-file.ts';
import { loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { findWorkspace } from '../../grading/catalog/roots.ts';
import { packHandIn } from '../../interview/pack-hand-in.ts';
import { openRecorder } from '../../interview/record/recorder.ts';
import { inert } from '../../text/inert.ts';
import { UsageError } from '../../text/usage-error.ts';
import { readWorkspaceFile } from '../../workspace/workspace-file.ts';

export async function handIn(workspace: string = findWorkspace()): Promise<void> {
  const about = readWorkspaceFile(workspace);
  if (!about?.interview) {
    throw new UsageError(
      'This folder is not an interview pack. Run "npm run hand-in" in the folder that you were sent.',
    );
  }
  const { zip, warnings, emptied } = await packHandIn(
    workspace,
    selectKatas(loadCatalog(workspace), about.katas),
  );
  const file = path.join(workspace, 'hand-in.zip');
  const backup = writeOutputFile({ file, sign: /kata-workspace\.json/ }, [workspace], zip);
  if (backup) console.log(inert(`A copy of the earlier zip is in ${backup}`));
  for (const name of emptied) console.log(inert(`Left out the private values and the comments in ${name}.`));
  for (const warning of warnings) console.error(inert(`Warning: ${warning}`));
  const packed =
    openRecorder(workspace).startedAt() === undefined
      ? 'The clock was never started, so no saves were timed. To begin the interview, run "npm start".\n' +
        'Your files were packed in:'
      : 'Packed your work and the record of your saves. Send this file to your interviewer:';
  console.log(
    inert(`${packed}

  ${file}

If you change anything, run "npm run hand-in" again.`),
  );
}
