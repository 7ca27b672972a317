import type { Kata } from '../../grading/catalog/catalog.ts';
import { counted } from '../../reports/wording.ts';
import { fileMap, type FileSet } from '../../workspace/file-set.ts';
import { refuseLeaks } from '../../workspace/leaks/refuse-leaks.ts';
import { packageFiles } from '../../workspace/package-files.ts';
import { kataList, template } from '../../workspace/papers.ts';
import { workspaceFiles } from '../../workspace/workspace-files.ts';
import { basicGrader } from '../../workspace/hold-back/basic-grader.ts';
import { BASIC_ONLY_FILE } from '../../workspace/hold-back/basic-only.ts';

/** Every file of a pack that `kata interview create` makes. */
export async function candidatePack(katas: readonly Kata[], minutes: number, id?: string): Promise<FileSet> {
  const harness: FileSet = [
    ...packageFiles(katas, { solutions: false }),
    ...(await Promise.all(katas.map((kata) => basicGrader(kata)))).flat(),
    BASIC_ONLY_FILE,
  ];
  refuseLeaks(katas, harness, { holdBack: true });
  return [
    [
      'README.md',
      template(fileMap(harness), 'candidate-readme.md', {
        katas: kataList(katas),
        minutes: counted(minutes, 'minute'),
      }),
    ],
    ...(await workspaceFiles(katas, harness, { minutes, id })),
  ];
}
