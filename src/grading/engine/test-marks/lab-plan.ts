import type { TestPlan } from '../../bundle/test-files/build-tests.ts';
import type { Lab } from '../../catalog/test-fields.ts';
import { isScript, isWork, isTestFile } from '../../intake/file-names.ts';
import { importedFiles } from '../../intake/project/imported-files.ts';
import type { Project } from '../../intake/project/project.ts';
import { readProject } from '../../intake/project/read-project.ts';
import type { Files, ReadyWork } from '../../intake/work.ts';

/** The lab's own files, as its starter has them, beside the work. */

export function labPlan(
  lab: Lab,
  starter: Files,
  work: ReadyWork,
  testFiles: string[],
  cut: Files = new Map(),
): TestPlan {
  const { files: theirs, imported: _imported, ...settings } = lab;
  const gone = theirs.find((path) => !starter.has(path));
  if (gone !== undefined)
    throw new Error(`kata.json lists ${gone}, which the starter lacks. Import the lab again.`);
  const files = new Map(theirs.map((path) => [path, starter.get(path)!]));
  const setup = lab.setup.map((name, index) => {
    if (files.has(name)) return name;
    files.set(`setup-${index}.js`, Buffer.from(`import ${JSON.stringify(name)};`));
    return `setup-${index}.js`;
  });
  const { project } = readProject(starter, '');
  return {
    settings: { ...settings, setup },
    testFiles,
    work,
    tests: { files, project },
    shared: sharedFiles(lab, starter, project, cut),
  };
}

/**
 * The lab's files that are for the work too: those that the starter's own code imports, and sample data in `mocks/`
 * that students have whole.
 */
function sharedFiles(lab: Lab, starter: Files, project: Project, cut: Files): string[] {
  const own = [...starter.keys()].filter(
    (path) => isScript(path) && isWork(path) && !lab.files.includes(path),
  );
  const imported = new Set(own.flatMap((path) => [...importedFiles(starter, project, path)]));
  return lab.files.filter(
    (path) =>
      (imported.has(path) || (/(^|\/)mocks?\//i.test(path) && !cut.has(path))) &&
      !isTestFile(path) &&
      !path.endsWith('.snap') &&
      !lab.setup.includes(path),
  );
}
