import { labStack } from '../../bundle/stack/lab-stack.ts';
import type { Stack } from '../../bundle/stack/stack.ts';
import type { TestPlan } from '../../bundle/test-files/build-tests.ts';
import type { Kata } from '../../catalog/catalog.ts';
import type { Lab } from '../../catalog/test-fields.ts';
import { isScript, isWork, isTestFile } from '../../intake/file-names.ts';
import { readTestConfig, type TestConfig } from '../../intake/labs/config/read-test-config.ts';
import { labJsonServer } from '../../intake/labs/read-json-server.ts';
import { importedFiles } from '../../intake/project/imported-files.ts';
import type { Project } from '../../intake/project/project.ts';
import { envValues } from '../../intake/project/read-env.ts';
import { readProject } from '../../intake/project/read-project.ts';
import { starterFiles, wholeStarter } from '../../intake/starter.ts';
import type { Files, ReadyWork } from '../../intake/work.ts';
import type { JsonServerSetup } from '../../json-server/setup.ts';

/** What a lab's tests run with, whoever's work it is. */
export interface LabSetup {
  /** Every file of the starter, and those that a hand-in is compared with. */
  whole: Files;
  starter: Files;
  config: TestConfig;
  jsonServer: JsonServerSetup | undefined;
  stack: Stack;
}

const setups = new WeakMap<Kata, Omit<LabSetup, 'stack'>>();

export async function labSetup(kata: Kata): Promise<LabSetup> {
  if (!setups.has(kata)) {
    const whole = wholeStarter(kata);
    setups.set(kata, {
      whole,
      starter: starterFiles(kata),
      config: readTestConfig(whole),
      jsonServer: labJsonServer(kata),
    });
  }
  return { ...setups.get(kata)!, stack: await labStack(kata) };
}

/** The lab's own files, as its starter has them, beside the work. */
export function labPlan(
  lab: Lab,
  { whole, starter, config, stack, jsonServer }: LabSetup,
  work: ReadyWork,
  testFiles: string[],
  cut: Files = new Map(),
): TestPlan {
  const theirs = [...lab.files, ...config.namedFiles.filter((path) => starter.has(path))];
  const gone = theirs.find((path) => !starter.has(path));
  if (gone !== undefined)
    throw new Error(`kata.json lists ${gone}, which the starter lacks. Import the lab again.`);
  const { project } = readProject(starter, '');
  const own = envValues(work.files, config.settings.runner === 'jest' ? ['.env'] : ['.env', '.env.local']);
  const forTests = envValues(whole, ['.env.test']);
  const { vite, cra } = work.project.env;
  return {
    settings: { ...config.settings, runsSkipped: lab.runsSkipped },
    stack,
    testFiles,
    work,
    tests: { files: new Map(theirs.map((path) => [path, starter.get(path)!])), project },
    shared: sharedFiles(lab, starter, project, cut),
    // A hand-in often leaves its .env out, and then has the starter's.
    env: Object.fromEntries([
      ...envValues(whole, ['.env']),
      ...[...own].filter(([name]) => name in vite || name in cra),
      ...[...envValues(whole, ['.env', '.env.test'])].filter(([name]) => forTests.has(name)),
    ]),
    jsonServer,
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
