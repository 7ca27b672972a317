import { isScript, isText } from '../../intake/file-names.ts';
import { environmentName, isEnvironment } from '../../intake/labs/config/runner-config.ts';
import { checkNesting } from '../../intake/nesting/check-nesting.ts';
import { folderAt, textAt } from '../../intake/project/paths.ts';
import type { Project } from '../../intake/project/project.ts';
import { resolveFile } from '../../intake/project/resolve-file.ts';
import type { Files, ReadyWork } from '../../intake/work.ts';
import type { Stop } from '../../results/kata-result.ts';
import { snapshotFileOf } from '../../test-runner/file-names.ts';
import { runnerPackages } from '../../test-runner/tool-names.ts';
import type { Link, TestProgram, TestSettings } from '../../test-runner/types.ts';
import type { Builder } from '../bundle-work.ts';
import { expandGlobs } from '../modules/expand-globs.ts';
import type { Query } from '../modules/load-file.ts';
import { Packages } from '../packages/installed.ts';
import { PackageUse } from '../packages/package-use.ts';
import { LabPackages } from '../stack/lab-packages.ts';
import { OWN_STACK, type Stack } from '../stack/stack.ts';
import { assetModule } from './asset-module.ts';
import { runnerFiles } from './bundle-runner.ts';
import { type Compiled, compileModule, type Dialect } from './compile-module.ts';
import { gatherPackages } from './gather-packages.ts';
import { type Importer, linkImport } from './link-import.ts';

/** Files, with the settings by which their imports are read. */
export interface Side {
  files: Files;
  project: Project;
}

export interface TestPlan extends Pick<TestProgram, 'jsonServer'> {
  settings: TestSettings;
  stack?: Stack;
  /** The tests with their setup files, mocks and helpers. These win over the work's files of the same name. */
  tests: Side;
  /** The code under test. */
  work: Side;
  testFiles: string[];
  /** The files of `tests` that the work may import too. To it, the others are out of bounds. */
  shared?: string[];
  /** What the project's `.env` files set. */
  env?: Record<string, string>;
  hidesSource?: boolean;
}

export interface BuiltTests {
  program: TestProgram;
  files: Files;
  /** Each module's source map. */
  maps: Map<string, string>;
  /** The modules that do not build, and where. */
  broken: Map<string, NonNullable<Compiled['brokenAt']>>;
  /** The packages that run at another major than the work pins. */
  notes: string[];
  /** The verdict, should a test fail for a package that is not installed. */
  missing?: Stop;
}

/** Compiles the test files and all that they lead to, a module each, so that any of them can be mocked. */
export async function buildTests(plan: TestPlan, builder: Builder): Promise<BuiltTests> {
  const { settings, stack = OWN_STACK, tests, work, testFiles, shared = [], hidesSource = false } = plan;
  const files = new Map([...work.files, ...tests.files]);
  const [testNames, allNames] = [[...tests.files.keys()], [...files.keys()]];
  const openNames = allNames.filter((name) => !tests.files.has(name) || shared.includes(name));
  const pins = new Map([...tests.project.pins, ...work.project.pins]);
  const packages = new LabPackages(
    stack,
    new PackageUse(new Packages(builder.workspace, builder.basis), pins),
    pins,
  );
  const dialect: Dialect = {
    runner: settings.runner,
    major: settings.major,
    jsx: packages.hasJsxRuntime ? settings.jsx : 'classic',
    define: settings.runner === 'vitest' ? { ...work.project.define, ...tests.project.define } : {},
  };
  const standIns = settings.mapper.flatMap(([, targets]) =>
    targets.flatMap((one) => resolveFile(testNames, one.replace(/^\.\//, '')) ?? []),
  );
  const importerOf = (file: string, isTests: boolean): Importer =>
    isTests
      ? { file, standIns, project: tests.project, names: [testNames, allNames] }
      : { file, standIns, project: work.project, names: [openNames], closed: testNames };
  const asWork = (isTests: boolean): ReadyWork => ({
    files: isTests ? files : new Map(openNames.map((name) => [name, files.get(name)!])),
    project: (isTests ? tests : work).project,
    entry: '',
    untouched: false,
    notes: [],
  });
  const sides = { tests: asWork(true), work: asWork(false) };

  const linkOption = (written: string): Link => linkImport(written, importerOf('', true), settings, packages);
  const [setup, serializers] = [settings.setup.map(linkOption), settings.serializers.map(linkOption)];
  const entries = [...setup, ...testFiles.map((file): Link => `file:${file}`)];
  const queue = new Set<Link>([
    ...entries,
    ...serializers,
    ...testFiles
      .map(snapshotFileOf)
      .flatMap((file): Link[] => (tests.files.has(file) ? [`file:${file}`] : [])),
    'tool:node:buffer',
    ...runnerPackages(settings).map((name): Link => `package:${name}`),
  ]);
  const modules: TestProgram['modules'] = Object.create(null) as never;
  const manualMocks: TestProgram['manualMocks'] = {};
  const maps = new Map<string, string>();
  const broken: BuiltTests['broken'] = new Map();

  for (const link of queue) {
    if (!link.startsWith('file:')) continue;
    const name = link.slice('file:'.length);
    const query = (files.has(name) ? '' : name.slice(name.lastIndexOf('?'))) as Query;
    const file = name.slice(0, name.length - query.length);
    const isTests = tests.files.has(file);
    const side = sides[isTests ? 'tests' : 'work'];
    const text = isText(file) && !(hidesSource && query) ? textAt(files, file) : '';
    if (isScript(file) || /\.(css|json)$/i.test(file)) checkNesting(file, text);
    const role = !isTests ? 'work' : entries.includes(link) ? 'entry' : 'helper';
    const { code, map, imports, brokenAt } =
      isScript(file) && (!query || hidesSource)
        ? await compileModule(file, expandGlobs(file, text, side), role, dialect)
        : await assetModule(file, query, side, settings, builder);
    const links = imports.map(
      (written) => [written, linkImport(written, importerOf(file, isTests), settings, packages)] as const,
    );
    for (const [written, found] of links) {
      queue.add(found);
      const manual = manualMockOf(found, written, testNames, settings);
      if (manual !== undefined) queue.add((manualMocks[found] = `file:${manual}`));
    }
    const environment = environmentName(
      /@(?:jest|vitest)-environment\s+([\w@/-]+)/.exec(role === 'entry' ? text : '')?.[1] ?? '',
    );
    modules[name] = {
      code,
      isTests,
      isShared: shared.includes(file),
      isStandIn: standIns.includes(file),
      links: Object.fromEntries(links),
      ...(isEnvironment(environment) && { environment }),
    };
    if (map) maps.set(name, map);
    if (brokenAt) broken.set(name, brokenAt);
  }

  const readsDisk = !hidesSource && (queue.has('tool:node:fs') || queue.has('tool:node:fs/promises'));
  const env = Object.entries(plan.env ?? {}).filter(([name]) =>
    settings.envPrefixes.some((start) => name.startsWith(start)),
  );
  const program: TestProgram = {
    settings,
    modules,
    setup,
    serializers,
    manualMocks,
    env: { NODE_ENV: 'test', ...Object.fromEntries(env), ...settings.env },
    dotenv: plan.env ?? {},
    packages: await gatherPackages(queue, packages),
    runnerFiles: await runnerFiles(),
    ...(readsDisk && {
      disk: Object.fromEntries([
        ...allNames.map((name) => [name, isText(name) ? textAt(files, name) : '']),
        ...stack.names.map((name) => [
          `node_modules/${name}/package.json`,
          JSON.stringify(packages.inStack(name)?.manifest ?? {}),
        ]),
      ]),
    }),
    jsonServer: plan.jsonServer,
    hidesSource,
  };
  return { program, files, maps, broken, notes: packages.notes, missing: packages.use.refusal() };
}

function manualMockOf(
  link: Link,
  written: string,
  names: string[],
  { runner }: TestSettings,
): string | undefined {
  const file = link.slice('file:'.length);
  // Jest looks for a package's in any folder of that name.
  const anywhere = names.flatMap(
    (name) => (runner === 'jest' && /^(.*\/)?__mocks__\//.exec(name)?.[0]) || [],
  );
  const places = link.startsWith('file:')
    ? [`${folderAt(file)}__mocks__/${file.slice(folderAt(file).length).replace(/\.\w+$/, '')}`]
    : written.startsWith('.')
      ? []
      : ['__mocks__/', ...anywhere].map((folder) => folder + written);
  return places.flatMap((place) => resolveFile(names, place) ?? [])[0];
}
