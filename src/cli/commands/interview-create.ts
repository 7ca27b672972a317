import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { fileNames } from '../../classroom/output/file-names.ts';
import { type Kata, loadCatalog, selectKatas } from '../../grading/catalog/catalog.ts';
import { briefOf } from '../../grading/catalog/rules.ts';
import { readFault } from '../../grading/intake/tree.ts';
import { refuseBasicOnly } from '../../workspace/hold-back/basic-only.ts';
import { AI_POLICY } from '../../interview/ai-policy.ts';
import { sheetHtml } from '../../interview/live/sheet-html.ts';
import { candidatePack } from '../../interview/pack/candidate-pack.ts';
import { type MadePack, madePackFile, saveMadePack } from '../../interview/pack/made-packs.ts';
import { refuseIfPackExists, sheetBeside, writePack, zipBeside } from '../../interview/pack/write-pack.ts';
import { proveBasicGraders } from '../../workspace/hold-back/prove-basic-grader.ts';
import { type Preset, PRESETS } from '../../interview/presets.ts';
import { plantedText } from '../../interview/scorecard/rule-rows.ts';
import { counted } from '../../reports/wording.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { Manner } from '../../workspace/workspace-file.ts';
import { fetchForAnswers } from './fetch-for-answers.ts';

export interface CreateFlags extends Manner {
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
  const catalog = loadCatalog();
  const chosen = selectKatas(catalog, [names]);
  const fair = chosen.reduce((sum, { minutes }) => sum + minutes, 0);
  const { minutes = fair, ai, live } = flags;
  refuseIfPackExists(dir, live);
  await fetchForAnswers(chosen);
  const { katas, bugs } = await draw(chosen);
  const [id, name] = [randomUUID(), path.basename(path.resolve(dir))];
  const terms = { minutes, ai, live, bugs };
  const pack = await candidatePack(katas, { ...terms, id });
  await proveBasicGraders(katas);
  writePack(dir, pack, fileNames([name])[0]!, live ? sheetHtml(name, katas, terms) : undefined);
  const recorded = record(id, { name, katas: katas.map((kata) => kata.id), ...terms });
  const made = live ? 'a live pack, with no time limit' : `a pack for ${counted(minutes, 'minute')}`;
  const sheet = live ? `\nKeep the sheet:  ${sheetBeside(dir)} (it has the answers)` : '';
  const warning = minutes < fair ? ` A fair time for these is ${fair}.` : '';
  console.log(
    inert(`Made ${made}.${warning} ${ai ? AI_POLICY[ai].notice : 'It says nothing of AI assistants (--ai).'}

${katas.flatMap(taskLines).join('\n')}

Try the folder:  ${path.resolve(dir)}
Send the zip:    ${zipBeside(dir)}${sheet}

Nothing that you do in the folder reaches the zip. Its README tells the candidate the rest.
When hand-in.zip comes back: ${kataCommand('interview review hand-in.zip --out scorecard')}

${recorded}`),
  );
  for (const { id: needed } of catalog.filter((kata) => !chosen.includes(kata))) {
    const pointing = chosen.find((kata) => briefOf(kata).includes(`exercises/${needed}/`));
    if (pointing)
      console.error(
        inert(
          `\nWarning: the brief of ${pointing.id} sends the candidate to exercises/${needed}/, which this pack lacks. Make a pack with ${needed} in --katas too.`,
        ),
      );
  }
}

async function draw(katas: Kata[]): Promise<{ katas: Kata[]; bugs?: string[] }> {
  if (!katas.some(({ draws }) => draws)) return { katas };
  const bugs = await (await import('../../interview/pack/draw-pack.ts')).drawPack(katas);
  return { katas: (await import('../../interview/pack/drawn-katas.ts')).drawnKatas(katas, bugs), bugs };
}

function taskLines({ id, level, checks, pullRequest }: Kata): string[] {
  if (pullRequest) return [`  ${id} (${level}): a pull request to comment on, with no points`];
  const own = checks.filter(({ guard }) => !guard);
  const held = own.filter(({ edge }) => edge).length;
  const guards = checks.length > own.length ? `, ${counted(checks.length - own.length, 'guard')}` : '';
  const bugs = checks
    .toSorted((a, b) => a.rule - b.rule)
    .flatMap(({ planted }) => (planted ? `    ${plantedText(planted)}` : []));
  return [
    `  ${id} (${level}): ${counted(own.length - held, 'basic check')}, ${held} held back for the review${guards}`,
    ...new Set(bugs),
  ];
}

/** Records the terms for the review, and says how that went. The pack is good without the record. */
function record(id: string, terms: Omit<MadePack, 'version' | 'madeAt'>): string {
  const { katas, minutes, live, bugs } = terms;
  const flags = `--katas ${katas.join(',')}${live ? '' : ` --minutes ${minutes}`}${bugs ? ` --bugs ${bugs.join(',')}` : ''}`;
  try {
    saveMadePack(id, terms);
    return `The review takes the tasks and minutes from ${madePackFile(id)}
On another computer, copy that file to .react-katas/interviews in the home folder, or add: ${flags}`;
  } catch (error) {
    return `Warning: the tasks and minutes could not be recorded in ${path.dirname(madePackFile(id))} (${readFault(error)}).
The review will have only the hand-in's own claim, unless you add: ${flags}
For later packs, set KATA_HOME to a folder that you may write to.`;
  }
}
