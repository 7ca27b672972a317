import { posix } from 'node:path';
import { isEntry, isScript, isTestFile, isWork } from '../../grading/intake/file-names.ts';
import { importedFiles } from '../../grading/intake/project/imported-files.ts';
import { readProject } from '../../grading/intake/project/read-project.ts';
import { sameText } from '../../grading/intake/starter.ts';
import type { Files } from '../../grading/intake/work.ts';

export interface LabSides {
  starter: Files;
  /** Laid out as the starter is. */
  solution: Files;
  brief: string;
}

/**
 * The tables and helpers that `tests` import, whatever they are called. None is the student's to work on or to use:
 * the solution neither changes it, nor what it imports, and no other code imports it.
 */
export function testData({ starter, solution, brief }: LabSides, tests: readonly string[]): string[] {
  const { project } = readProject(starter, '');
  const importsOf = (files: Files, names: readonly string[]): string[] =>
    names.flatMap((name) => [...importedFiles(files, project, name)]);
  const isChanged = (name: string): boolean =>
    solution.has(name) && !tests.includes(name) && !sameText(solution.get(name), starter.get(name));
  const data = [...new Set(importsOf(starter, tests))].filter(
    (name) =>
      !tests.includes(name) &&
      !isEntry(name) &&
      !brief.includes(posix.basename(name)) &&
      !importsOf(starter, [name]).some(isChanged),
  );
  const used = [starter, solution].flatMap((files) =>
    importsOf(
      files,
      [...files.keys()].filter(
        (name) =>
          isScript(name) &&
          isWork(name) &&
          !isTestFile(name) &&
          !tests.includes(name) &&
          !data.includes(name),
      ),
    ),
  );
  return data.filter((name) => !used.includes(name));
}
