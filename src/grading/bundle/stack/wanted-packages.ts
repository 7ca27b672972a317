import { minVersion, prerelease, rsort, valid, validRange } from 'semver';
import { isScript } from '../../intake/file-names.ts';
import { LabPins } from '../../intake/labs/config/lab-pins.ts';
import type { TestConfig } from '../../intake/labs/config/read-test-config.ts';
import { specifiersIn } from '../../intake/project/imported-files.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { Files } from '../../intake/work.ts';
import { runnerPackages, toolFor } from '../../test-runner/tool-names.ts';
import { packagePathOf } from '../packages/allowed.ts';
import { standInFor } from '../packages/stand-ins.ts';

/** What builds, checks, serves or runs a project, and is never loaded by a test or a page. */
const TOOLCHAIN = new RegExp(
  `^(${String.raw`@(types|babel|craco|vitejs|vitest|eslint|typescript-eslint|tailwindcss|storybook|commitlint|swc|playwright|rollup|svgr|stryker-mutator|pmmmwh|happy-dom|learn-co-curriculum)/.*
  .*(eslint|stylelint|prettier|webpack|postcss|cypress|rollup|-loader$|reporter).* babel.* vite(st|-.*)? .*-scripts react-app-rewired customize-cra
  react-app-polyfill react-dev-utils jest(-(cli|circus|junit|resolve|runner.*|watch.*|environment-.*|fixed-jsdom|transform.*))? (ts|esbuild)-jest ts-node tsx tsup
  typescript esbuild parcel.* (node-)?sass less tailwindcss autoprefixer jsdom happy-dom mocha.* playwright puppeteer json-server
  nodemon concurrently npm-run-all cross-env husky lint-staged gh-pages rimraf serve fkill-cli globals npm yarn pnpm oxlint
  react-native expo electron`
    .split(/\s+/)
    .join('|')})$`,
);
const NOT_TOOLCHAIN = /^(@babel\/runtime.*|@vitest\/(expect|spy)|react-.*-loader)$/;

/** The cssstyle that each jsdom came with, from that major on. */
const CSSSTYLE = [
  [24, '4'],
  [21, '3'],
  [0, '2.3.0'],
] as const;
/** Vitest's `expect` has been a package since this version. */
const OLDEST_VITEST = '0.30.1';

export interface Wanted {
  /** A version or a range for each package to install. */
  dependencies: Record<string, string>;
  /** The lockfile's versions of what those depend on, as npm's `overrides`. */
  overrides: Record<string, string>;
  /** Those that the lab takes from git, an address or a folder. */
  unfetched: string[];
}

/** What a lab's tests and its students' work can import: all that the teacher lists, and the runner's own parts. `projects` are the starter and the solution. */
export function wantedPackages(config: TestConfig, projects: Files[]): Wanted {
  const { pins, settings, version } = config;
  const isLoaded = (name: string): boolean =>
    packagePathOf(name)?.name === name && !toolFor(name) && !standInFor(name) && !isToolchain(name);
  const imported = importedNames(config, projects);
  // An import may count on what another package brings along. Which Testing Library is on top decides what `act` covers.
  const hoisted = [...imported, '@testing-library/dom'].filter((name) =>
    name === '@testing-library/dom' ? pins.locked.isTopLevel(name) : pins.locked.all.has(name),
  );
  const specs = new Map(
    [...pins.listed.keys(), ...hoisted].filter(isLoaded).flatMap((name) => {
      const spec = pins.specOf(name);
      return spec === undefined ? [] : [[name, spec] as const];
    }),
  );

  // A brief may tell students to install a package, which only the solution then lists.
  for (const solved of projects.slice(1).map((files) => new LabPins(files)))
    for (const name of solved.listed.keys())
      if (imported.has(name) && isLoaded(name) && !pins.listed.has(name))
        specs.set(name, solved.specOf(name)!);

  const react = specs.get('react');
  if (react !== undefined && !specs.has('react-dom')) specs.set('react-dom', react);
  if (
    (pins.majorOf('react') ?? 18) < 18 &&
    !specs.has('@testing-library/react') &&
    imported.has('@testing-library/react')
  )
    specs.set('@testing-library/react', '12');
  const isTooOld =
    settings.runner === 'vitest' && minVersion(validRange(version) ?? '1')!.compare(OLDEST_VITEST) < 0;
  const lockedOr = (name: string, range: string): string => pins.locked.versionOf(name, range) ?? range;
  for (const name of runnerPackages(settings)) {
    if (name === 'cssstyle')
      specs.set(name, lockedOr(name, CSSSTYLE.find(([since]) => settings.jsdom >= since)![1]));
    // Not every release of Jest is one of each part.
    else if (settings.runner === 'jest') specs.set(name, lockedOr(name, `${settings.major}`));
    else if (name !== 'chai') specs.set(name, isTooOld ? OLDEST_VITEST : version);
  }

  const isFromRegistry = (spec: string): boolean =>
    /^(npm:(@[\w.-]+\/)?[\w.-]+@)?[\w\s.*^~<>=|+-]+$/.test(spec) && !/^\.|\.(tgz|tar(\.gz)?)$/.test(spec);
  const dependencies = [...specs]
    .filter(([, spec]) => isFromRegistry(spec))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    dependencies: Object.fromEntries(dependencies),
    overrides: Object.fromEntries(
      [...pins.locked.all]
        .filter(([name]) => !isToolchain(name) && (!specs.has(name) || valid(specs.get(name))))
        .flatMap(overridesOf),
    ),
    unfetched: [...specs].filter(([, spec]) => !isFromRegistry(spec)).map(([name]) => name),
  };
}

export function isToolchain(name: string): boolean {
  return TOOLCHAIN.test(name) && !NOT_TOOLCHAIN.test(name);
}

/** npm takes the first of these that a range allows, so whatever asks for the package gets the newest locked version that fits. */
function overridesOf([name, versions]: [string, Set<string>]): [string, string][] {
  // npm finds no range to fit a pre-release.
  const keyOf = (version: string): string =>
    prerelease(version) && versions.size === 1 ? name : `${name}@${version}`;
  return packagePathOf(name)?.name === name
    ? rsort([...versions]).map((version) => [keyOf(version), version])
    : [];
}

function importedNames({ settings }: TestConfig, projects: Files[]): Set<string> {
  const inScripts = projects.flatMap((files) =>
    [...files.keys()].filter(isScript).flatMap((file) => [...specifiersIn(file, textAt(files, file))]),
  );
  const inOptions = [
    ...settings.setup,
    ...settings.serializers,
    ...settings.mapper.flatMap(([, targets]) => targets),
  ];
  return new Set([...inScripts, ...inOptions].flatMap((specifier) => packagePathOf(specifier)?.name ?? []));
}
