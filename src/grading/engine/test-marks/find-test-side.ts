import { isScript } from '../../intake/file-names.ts';
import { importedFiles, specifiersIn } from '../../intake/project/imported-files.ts';
import { textAt } from '../../intake/project/paths.ts';
import { readProject } from '../../intake/project/read-project.ts';
import type { Files } from '../../intake/work.ts';
import { isForTests } from '../../test-runner/tool-names.ts';
import { snapshotFileOf } from '../../test-runner/file-names.ts';

const SUPPORT =
  /(^|\/)(_*(tests?|specs?|mocks?|fixtures?)_*\/|(test(ing)?[-_.]?(utils?|helpers?|data|setup)|setup-?tests?)[./])/i;
const USES_RUNNER = /\b(jest|vi)\.\w+\(|\btypeof (jest|vi)\b|\bexpect(\.extend)?\(/;

/**
 * The files that belong to the tests rather than to the student: the tests, their setup files and snapshots, manual
 * mocks, and whatever those import that lies in a folder for tests or uses a testing tool.
 */
export function findTestSide(files: Files, testFiles: string[], setup: string[]): string[] {
  const { project } = readProject(files, '');
  const starts = [
    ...testFiles,
    ...setup,
    ...[...files.keys()].filter((name) => /(^|\/)__mocks__\//.test(name)),
  ];
  const isHelper = (name: string): boolean => {
    const text = isScript(name) ? textAt(files, name) : '';
    const imports = [...specifiersIn(name, text)];
    return (
      SUPPORT.test(name) ||
      USES_RUNNER.test(text) ||
      imports.some((one) => !one.startsWith('.') && !/^(node:)?fs\b/.test(one) && isForTests(one))
    );
  };
  const helpers = starts.flatMap((start) => [...importedFiles(files, project, start)]).filter(isHelper);
  return [...new Set([...starts, ...helpers, ...testFiles.map(snapshotFileOf)])]
    .filter((name) => files.has(name))
    .sort();
}
