import path from 'node:path';
import { hasEdgeCheck } from '../grading/catalog/edge-checks.ts';
import type { Kata } from '../grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../grading/catalog/roots.ts';
import { copyOf, type FileSet } from './file-set.ts';
import { graderFiles } from './grader-files.ts';
import { basicGrader } from './hold-back/basic-grader.ts';
import { BASIC_ONLY_FILE } from './hold-back/basic-only.ts';
import { refuseLeaks } from './leaks/refuse-leaks.ts';
import { packageFiles, teacherFiles } from './package-files.ts';
import { kataList, template, workspaceFiles } from './workspace-files.ts';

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
  const harness = [...packageFiles(katas, options), ...teacherFiles(), ...graders];
  if (!options.solutions) refuseLeaks(katas, harness, options);
  const isAnyHeld = options.holdBack && katas.some(({ checks }) => hasEdgeCheck(checks));
  const solutions = isAnyHeld
    ? 'This workspace has no solutions, and only the basic checks. Your mark also counts edge cases, so read every rule of each brief.'
    : options.solutions
      ? '`npx kata solution` shows a reference solution beside your own.'
      : 'This workspace was made without solutions.';
  return [
    ['README.md', template('student-readme.md', { katas: kataList(katas), solutions })],
    ...copyOf(
      path.join(PACKAGE_ROOT, 'templates', 'ci', 'student-workflow.yml'),
      '.github/workflows/katas.yml',
    ),
    ...(await workspaceFiles(katas, harness)),
  ];
}
