import { LRUCache } from 'lru-cache';
import { isScript } from '../../intake/file-names.ts';
import { checkNesting } from '../../intake/nesting/check-nesting.ts';
import { folderAt, textAt } from '../../intake/project/paths.ts';
import { NO_PROJECT, type Project } from '../../intake/project/project.ts';
import { resolveFile } from '../../intake/project/resolve-file.ts';
import type { Files } from '../../intake/work.ts';
import type { Stop } from '../../results/kata-result.ts';
import { snapshotFileOf } from '../../test-runner/file-names.ts';
import type { Link, TestProgram, TestSettings } from '../../test-runner/types.ts';
import { Basis } from '../basis.ts';
import { type Builder, type Bundle, bundleWork } from '../bundle-work.ts';
import { UnusablePackage } from '../packages/bundle-shared.ts';
import { Packages } from '../packages/installed.ts';
import { PackageUse } from '../packages/package-use.ts';
import { assetModule } from './asset-module.ts';
import { runnerFiles } from './bundle-runner.ts';
import { type Compiled, compileModule } from './compile-module.ts';
import { linkImport } from './link-import.ts';
import { filesThroughView } from './through-view.ts';

/** Files, with the settings by which their imports are read. */
export interface Side {
  files: Files;
  project: Project;
}

export interface TestPlan {
  settings: TestSettings;
  /** The tests with their setup files, mocks and helpers. These win over the work's files of the same name. */
  tests: Side;
  /** The code under test. */
  work: Side;
  testFiles: string[];
  /** The files of `tests` that the work may import too. To it, the others are out of bounds. */
  shared?: string[];
  hidesSource?: boolean;
}

export interface BuiltTests {
  program: TestProgram;
  files: Files;
  /** Each module's source map. */
  maps: Map<string, string>;
  /** The modules that do not build, and where. */
  broken: Map<string, NonNullable<Compiled['brokenAt']>>;
  /** The packages that run at another major than the project pins. */
  notes: string[];
  /** The verdict, should a test fail for a package that is not installed. */
  missing?: Stop;
}

/** Compiles the test files and all that they lead to, a module each, so that any of them can be mocked. */
export async function buildTests(plan: TestPlan, builder: Builder): Promise<BuiltTests | Stop> {
  const { settings, tests, work, testFiles, shared = [], hidesSource = false } = plan;
  const files = new Map([...work.files, ...tests.files]);
  const [testNames, allNames] = [[...tests.files.keys()], [...files.keys()]];
  const openNames = allNames.filter((name) => !tests.files.has(name) || shared.includes(name));
  const pins = new Map([...work.project.pins, ...tests.project.pins]);
  const use = new PackageUse(new Packages(builder.workspace, builder.basis), pins);
  const entries = [...settings.setup, ...testFiles];
  const queue = new Set([
    ...entries,
    ...testFiles.map(snapshotFileOf).filter((file) => tests.files.has(file)),
  ]);
  const modules = new Map<string, TestProgram['modules'][string]>();
  const manualMocks: TestProgram['manualMocks'] = {};
  const maps = new Map<string, string>();
  const broken: BuiltTests['broken'] = new Map();
  const packages = new Set(['react']);

  for (const file of queue) {
    const isTests = tests.files.has(file);
    const role = !isTests ? 'work' : entries.includes(file) ? 'entry' : 'helper';
    const text = textAt(files, file);
    if (isScript(file) || /\.(css|json)$/i.test(file)) checkNesting(file, text);
    const { code, map, imports, brokenAt } = isScript(file)
      ? await compileModule(file, text, role)
      : assetModule(file, text, settings);
    const importer = isTests
      ? { file, project: tests.project, names: [testNames, allNames] }
      : { file, project: work.project, names: [openNames], closed: testNames };
    const links = imports.map((written) => [written, linkImport(written, importer, use)] as const);
    for (const [written, link] of links) {
      if (link.startsWith('file:')) queue.add(link.slice('file:'.length));
      if (link.startsWith('package:')) packages.add(written);
      const manual = manualMockOf(link, written, testNames);
      if (manual === undefined) continue;
      manualMocks[link] = `file:${manual}`;
      queue.add(manual);
    }
    modules.set(file, { code, isTests, isShared: shared.includes(file), links: Object.fromEntries(links) });
    if (map) maps.set(file, map);
    if (brokenAt) broken.set(file, brokenAt);
  }

  const bundle = await bundlePackages([...packages].sort(), pins, builder);
  if ('status' in bundle) return bundle;
  // A hand-in often leaves its .env out, and then has the starter's.
  const env = [tests, work].flatMap(({ project }) =>
    Object.entries({ ...project.env.vite, ...project.env.cra }),
  );
  try {
    const program: TestProgram = {
      settings,
      modules: Object.fromEntries(modules),
      manualMocks,
      env: { ...Object.fromEntries(env), NODE_ENV: 'test', MODE: 'test', BASE_URL: '/', PUBLIC_URL: '' },
      packages: bundle.code,
      packageFiles: await runnerFiles(bundle.imports, builder.basis),
      hidesSource,
    };
    return { program, files, maps, broken, notes: bundle.notes, missing: use.refusal() };
  } catch (error) {
    if (error instanceof UnusablePackage) return { status: 'invalid', message: error.message };
    throw error;
  }
}

function manualMockOf(link: Link, written: string, names: string[]): string | undefined {
  const file = link.slice('file:'.length);
  const places = link.startsWith('file:')
    ? [`${folderAt(file)}__mocks__/${file.slice(folderAt(file).length).replace(/\.\w+$/, '')}`]
    : [`__mocks__/${written}`, `src/__mocks__/${written}`];
  return places.flatMap((place) => resolveFile(names, place) ?? [])[0];
}

/** These read mocks, or put them in place, for the tests. */
const MOCKING_PACKAGES = /node_modules\/(@[^/]+\/)?[^/]*(jest|vitest|sinon|mock)[^/]*\/(?!.*node_modules)/;

const kept = new LRUCache<string, { bundle: Bundle; basis: Basis }>({ max: 20 });

/** The packages go through the same bundler as any work, and so under the same rules. A class mostly uses the same. */
async function bundlePackages(
  names: string[],
  pins: Project['pins'],
  builder: Builder,
): Promise<Bundle | Stop> {
  const key = JSON.stringify([names, [...pins], builder.workspace]);
  const known = kept.get(key);
  if (known) {
    builder.basis?.add(known.basis);
    return known.bundle;
  }
  const loaders = names.map((name) => JSON.stringify(name)).map((name) => `${name}: () => require(${name})`);
  const entry = 'the-imported-packages.js';
  const files = new Map([[entry, Buffer.from(`module.exports = { ${loaders.join()} };`)]]);
  const basis = new Basis();
  const bundle = await bundleWork(
    { files, entry, project: { ...NO_PROJECT, pins }, untouched: false, notes: [] },
    { ...builder, basis },
  );
  builder.basis?.add(basis);
  if ('status' in bundle)
    return { ...bundle, location: undefined, message: bundle.message.replace(/^\S+, line 1: /, '') };
  bundle.code = filesThroughView(bundle.code, MOCKING_PACKAGES);
  kept.set(key, { bundle, basis });
  return bundle;
}
