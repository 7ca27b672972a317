import { hasEdgeCheck } from '../grading/catalog/edge-checks.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { fileMap, type FileSet } from './file-set.ts';
import { graderFiles } from './grader-files.ts';
import { basicGrader } from './hold-back/basic-grader.ts';
import { BASIC_ONLY_FILE } from './hold-back/basic-only.ts';
import { LAUNCHER } from './launcher.ts';
import { refuseLeaks } from './leaks/refuse-leaks.ts';
import { lessonFiles, packageFiles, teacherFiles } from './package-files.ts';
import { studentPapers, template } from './papers.ts';
import { workspaceFiles } from './workspace-files.ts';

/** Every file of a workspace that `kata init` makes. */
export async function studentWorkspace(
  katas: readonly Kata[],
  options: { solutions: boolean; holdBack?: boolean },
): Promise<FileSet> {
  const graders = options.holdBack
    ? [
        ...(await Promise.all(katas.map((kata) => basicGrader(kata, { hints: true })))).flat(),
        BASIC_ONLY_FILE,
      ]
    : (await Promise.all(katas.map(graderFiles))).flat();
  const harness = [...packageFiles(katas, options), ...lessonFiles(katas), ...teacherFiles(), ...graders];
  if (!options.solutions) refuseLeaks(katas, harness, options);
  const isAnyHeld = options.holdBack === true && katas.some(({ checks }) => hasEdgeCheck(checks));
  const [ids, carried] = [katas.map(({ id }) => id), fileMap(harness)];
  return [
    ...(await workspaceFiles(katas, harness)),
    ...studentPapers(carried, ids, isAnyHeld),
    [LAUNCHER, template(carried, 'launcher.js')],
  ];
}
