import path from 'node:path';
import { writeOutputFile } from '../../disk/output-file.ts';
import { findWorkspace } from '../../grading/catalog/roots.ts';
import { packHandIn } from '../../interview/pack-hand-in.ts';
import { packKatas } from '../../interview/pack-katas.ts';
import { leftOutText } from '../../interview/papers/left-out.ts';
import { openRecorder } from '../../interview/record/recorder.ts';
import { inert } from '../../text/inert.ts';

export async function handIn(workspace: string = findWorkspace()): Promise<void> {
  const { zip, warnings, emptied, papers, leftOut } = await packHandIn(
    workspace,
    packKatas(workspace, 'npm run hand-in'),
  );
  const file = path.join(workspace, 'hand-in.zip');
  const backup = writeOutputFile({ file, sign: /kata-workspace\.json/ }, [workspace], zip);
  if (backup) console.log(inert(`A copy of the earlier zip is in ${backup}`));
  list('Handed in with your code, for your interviewer to read:', papers);
  list(
    "Left out. To hand in a note or a transcript, save it as a plain .md file in the pack's folder:",
    leftOut.map(leftOutText),
  );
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

function list(heading: string, items: readonly string[]): void {
  if (items.length > 0) console.log(inert(`${[heading, ...items].join('\n  ')}\n`));
}
