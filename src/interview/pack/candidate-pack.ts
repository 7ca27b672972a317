import type { Kata } from '../../grading/catalog/catalog.ts';
import { counted } from '../../reports/wording.ts';
import { fileMap, type FileSet } from '../../workspace/file-set.ts';
import { refuseLeaks } from '../../workspace/leaks/refuse-leaks.ts';
import { packageFiles } from '../../workspace/package-files.ts';
import { kataList, template } from '../../workspace/papers.ts';
import { workspaceFiles } from '../../workspace/workspace-files.ts';
import { basicGrader } from '../../workspace/hold-back/basic-grader.ts';
import { BASIC_ONLY_FILE } from '../../workspace/hold-back/basic-only.ts';
import type { WorkspaceFile } from '../../workspace/workspace-file.ts';
import { AI_POLICY } from '../ai-policy.ts';
import { givenFile } from '../papers/given.ts';

/** What the README says of time. */
const timed = (minutes: number): Record<string, string> => ({
  time: `You have **${counted(minutes, 'minute')}** in all. The clock starts with \`npm start\`, and keeps running if you quit.`,
  start: '**starts the clock**, and grades your work each time you save',
  order: 'Open the briefs once the clock runs. Take them in any order.',
  late:
    'You may go on after the time is up. The interviewer sees your work at the deadline and at hand-in. ' +
    'Keep `npm start` running as you work, so that the record shows what you did in time.',
});
const LIVE = {
  time: 'You will work on these tasks together with your interviewer. There is **no time limit**, so think aloud and ask questions.',
  start: 'grades your work each time you save',
  order: 'Install before you meet. Your interviewer will say where to begin.',
  late: 'You need not finish every task. Hand in at the end, if your interviewer asks for it.',
};

/** Every file of a pack that `kata interview create` makes. */
export async function candidatePack(
  katas: readonly Kata[],
  terms: NonNullable<WorkspaceFile['interview']>,
): Promise<FileSet> {
  const { minutes, ai, live } = terms;
  const harness: FileSet = [
    ...packageFiles(katas, { solutions: false, isPack: true }),
    ...(await Promise.all(katas.map((kata) => basicGrader(kata)))).flat(),
    BASIC_ONLY_FILE,
  ];
  refuseLeaks(katas, harness, { holdBack: true });
  const pack: FileSet = [
    [
      'README.md',
      template(fileMap(harness), 'candidate-readme.md', {
        katas: kataList(katas),
        ...(live ? LIVE : timed(minutes)),
        ai: ai ? `\n\n${AI_POLICY[ai].readme}` : '',
      }),
    ],
    ...(await workspaceFiles(katas, harness, terms)),
  ];
  if (ai) pack.push(['AGENTS.md', `# For coding assistants\n\n${AI_POLICY[ai].assistant}\n`]);
  return [...pack, givenFile(pack)];
}
