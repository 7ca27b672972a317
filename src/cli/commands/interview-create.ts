import { loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { refuseBasicOnly } from '../../workspace/hold-back/basic-only.ts';
import { candidatePack } from '../../interview/pack/candidate-pack.ts';
import { proveBasicGraders } from '../../workspace/hold-back/prove-basic-grader.ts';
import { type Preset, PRESETS } from '../../interview/presets.ts';
import { counted } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { refuseIfUsed, writeNewFolder } from '../../workspace/write-new-folder.ts';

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
  refuseIfUsed(dir);
  const pack = await candidatePack(katas, minutes);
  await proveBasicGraders(katas);
  writeNewFolder(dir, pack);
  const tasks = katas.map(({ id, level, checks }) => {
    const held = checks.filter(({ edge }) => edge).length;
    return `  ${id} (${level}): ${counted(checks.length - held, 'basic check')}, ${held} held back for the review`;
  });
  const warning = minutes < fair ? ` A fair time for these is ${fair}.` : '';
  console.log(
    inert(`Made a pack in ${dir}, for ${counted(minutes, 'minute')}.${warning}

${tasks.join('\n')}

Send the folder to the candidate; its README tells them the rest. "npm start" in it starts their clock.
When hand-in.zip comes back: ${kataCommand('interview review hand-in.zip --out scorecard')}`),
  );
}
