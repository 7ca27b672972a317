import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { fileNames } from '../../classroom/output/file-names.ts';
import { loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { readFault } from '../../grading/intake/tree.ts';
import { refuseBasicOnly } from '../../workspace/hold-back/basic-only.ts';
import { candidatePack } from '../../interview/pack/candidate-pack.ts';
import { madePackFile, saveMadePack } from '../../interview/pack/made-packs.ts';
import { refuseIfPackExists, writePack, zipBeside } from '../../interview/pack/write-pack.ts';
import { proveBasicGraders } from '../../workspace/hold-back/prove-basic-grader.ts';
import { type Preset, PRESETS } from '../../interview/presets.ts';
import { counted } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';

export interface CreateFlags {
  katas?: string;
  preset?: Preset;
  minutes?: number;
}

export async function createInterview(dir: string, flags: CreateFlags): Promise<void> {
  refuseBasicOnly();
  const names = flags.katas ?? (flags.preset && PRESETS[flags.preset].join(','));
  if (names === undefined) {
    throw new UsageError(
      `Choose the tasks with --katas LIST, or with --preset ${Object.keys(PRESETS).join(', ')}.`,
    );
  }
  const katas = selectKatas(loadCatalog(), [names]);
  const fair = katas.reduce((sum, { minutes }) => sum + minutes, 0);
  const minutes = flags.minutes ?? fair;
  refuseIfPackExists(dir);
  const [packId, name] = [randomUUID(), path.basename(path.resolve(dir))];
  const pack = await candidatePack(katas, minutes, packId);
  await proveBasicGraders(katas);
  writePack(dir, pack, fileNames([name])[0]!);
  const recorded = record(
    packId,
    name,
    katas.map(({ id }) => id),
    minutes,
  );
  const tasks = katas.map(({ id, level, checks }) => {
    const held = checks.filter(({ edge }) => edge).length;
    return `  ${id} (${level}): ${counted(checks.length - held, 'basic check')}, ${held} held back for the review`;
  });
  const warning = minutes < fair ? ` A fair time for these is ${fair}.` : '';
  console.log(
    inert(`Made a pack for ${counted(minutes, 'minute')}.${warning}

${tasks.join('\n')}

Try the folder:  ${path.resolve(dir)}
Send the zip:    ${zipBeside(dir)}

Nothing that you do in the folder reaches the zip. Its README tells the candidate the rest.
When hand-in.zip comes back: ${kataCommand('interview review hand-in.zip --out scorecard')}

${recorded}`),
  );
}

/** Records the terms for the review, and says how that went. The pack is good without the record. */
function record(id: string, name: string, katas: string[], minutes: number): string {
  const flags = `--katas ${katas.join(',')} --minutes ${minutes}`;
  try {
    saveMadePack(id, { name, katas, minutes });
    return `The review takes the tasks and minutes from ${madePackFile(id)}
On another computer, copy that file to .react-katas/interviews in the home folder, or add: ${flags}`;
  } catch (error) {
    return `Warning: the tasks and minutes could not be recorded in ${path.dirname(madePackFile(id))} (${readFault(error)}).
The review will have only the hand-in's own claim, unless you add: ${flags}
For later packs, set KATA_HOME to a folder that you may write to.`;
  }
}
