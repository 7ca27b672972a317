import { PROJECT_FOLDER } from '../file-names.ts';
import { testsOnly } from '../refusals.ts';
import { isForTests, type Tool } from '../tool-names.ts';
import type { Host, Link, TestProgram } from '../types.ts';
import { esModule } from './es-module.ts';
import type { Flavour } from './flavour.ts';
import { guardPackage } from './guard-package.ts';
import { ModuleMocks, nothingLoaded } from './module-mocks.ts';
import type { PackageModules } from './package-modules.ts';
import { refuse, refusingOthers, unsupported } from './unsupported.ts';
import { NO_VIEW, view } from './view.ts';

interface Parts {
  program: TestProgram;
  host: Host;
  packages: PackageModules;
  /** `test`, `expect` and the rest. The tests' side gets them by name, and the work never does. */
  globals: () => Record<string, unknown>;
  flavour: () => Flavour;
  loadTool: (tool: Tool, load: (link: Link) => unknown) => unknown;
}

type Body = (module: { exports: unknown }, exports: unknown, ...rest: unknown[]) => unknown;

/** One test file's modules. A kata runs the work as one bundle, but here a mock can stand for any file. */
export class ModuleRegistry {
  loaded = nothingLoaded();
  readonly mocks: ModuleMocks;
  readonly #parts: Parts;
  readonly #tools = new Map<Link, unknown>();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.mocks = new ModuleMocks(parts.program, this, parts.flavour);
  }

  /** Runs a setup file or a test file, which may wait for its mocks. */
  async start(link: Link): Promise<void> {
    if (link.startsWith('file:')) await this.#run(link.slice('file:'.length), true).ended;
    else this.actual(link, true);
  }

  loadIfThere(file: string): unknown {
    return this.#parts.program.modules[file]?.isTests ? this.actual(`file:${file}`, true) : undefined;
  }

  /** With `isApart`, a package is run afresh and left unguarded, for an automatic mock to be made of. */
  actual(link: Link, isTests: boolean, isApart = false): unknown {
    const [kind, name] = [link.slice(0, link.indexOf(':')), link.slice(link.indexOf(':') + 1)];
    if (kind === 'fault') throw new Error(name);
    if (kind === 'unsupported') unsupported(name);
    if (kind === 'not-installed') refuse(kind, `"${name}" is not installed where the tests run.`);
    if (kind === 'file') return this.#run(name, isTests).module.exports;
    if (!isTests && (name === 'tests' || isForTests(name)))
      throw new Error(testsOnly(name === 'tests' ? "the tests' runner" : name));
    const { program, packages, loadTool } = this.#parts;
    if (link === 'tool:tests') return this.#runnerModule(() => unsupported('A module mock in a package'));
    if (kind === 'tool') {
      if (!this.#tools.has(link))
        this.#tools.set(
          link,
          loadTool(name as Tool, (other) => this.actual(other, true)),
        );
      return this.#tools.get(link);
    }
    const part = program.packages[name] ?? `fault:Cannot find module '${name}'.`;
    if (typeof part === 'string') return this.actual(part, isTests);
    // Vitest leaves packages to Node, where no mock reaches them.
    const outer = (other: Link): unknown =>
      program.settings.runner === 'jest' && !isRunnersOwn(name)
        ? this.#require(other, isTests)
        : this.actual(other, isTests);
    if (isApart) return packages.load(name, part, new Map(), outer);
    const { packages: known, packageFiles } = this.loaded;
    if (!known.has(link)) known.set(link, guardPackage(name, packages.load(name, part, packageFiles, outer)));
    return known.get(link);
  }

  #require(link: Link, isTests: boolean): unknown {
    return this.mocks.has(link) ? this.mocks.get(link) : this.actual(link, isTests);
  }

  /** A file that the tests share with the work runs again for it, with only the work's rights. */
  #run(file: string, isAskedByTests: boolean): { module: { exports: unknown }; ended?: unknown } {
    const { program, host } = this.#parts;
    const { links, isTests: isTestsFile, isShared, isStandIn } = program.modules[file]!;
    if (isTestsFile && !isAskedByTests && !isShared && !isStandIn)
      throw new Error(testsOnly(file.replace(/\?.*/, '')));
    const isTests = isTestsFile && (isAskedByTests || isStandIn);
    const key = `${isTests} ${file}`;
    const { files } = this.loaded;
    const known = files.get(key);
    if (known) return { module: known };
    const linkOf = (specifier: string): Link =>
      Object.hasOwn(links, specifier)
        ? links[specifier]!
        : unsupported(`Importing "${specifier}" by a name that is worked out as the code runs`);
    const scope = isTests ? this.#scope(linkOf) : {};
    const require = (specifier: string): unknown =>
      isTests && linkOf(specifier) === 'tool:tests'
        ? this.#runnerModule(linkOf)
        : this.#require(linkOf(specifier), isTests);
    const module: { exports: unknown } = { exports: {} };
    files.set(key, module);
    try {
      const names = isTestsFile ? { ...scope, __view: isTests ? view : NO_VIEW } : scope;
      const body = (host.compile(file, Object.keys(names)) as (names: object) => Body)(names);
      const place = `${PROJECT_FOLDER}/${file}`;
      const ready = (): Promise<void> => this.mocks.ready();
      const ended = body(
        module,
        module.exports,
        require,
        place,
        place.slice(0, place.lastIndexOf('/')),
        ready,
      );
      if (program.settings.isHollow && !isTestsFile) module.exports = hollow(module.exports);
      return { module, ended };
    } catch (error) {
      files.delete(key);
      throw error;
    }
  }

  /** The paths that a file gives to its `jest` or `vi` are from that file. */
  #scope(linkOf: (specifier: string) => Link): Record<string, unknown> {
    const { program, globals } = this.#parts;
    return { ...globals(), [program.settings.runner === 'jest' ? 'jest' : 'vi']: this.mocks.mocker(linkOf) };
  }

  #runnerModule(linkOf: (specifier: string) => Link): object {
    const scope = this.#scope(linkOf);
    const isJest = this.#parts.program.settings.runner === 'jest';
    return refusingOthers(isJest ? '@jest/globals' : 'vitest', esModule({ ...scope, vitest: scope.vi }));
  }
}

function isRunnersOwn(name: string): boolean {
  return /^(expect|jest-mock|@jest\/fake-timers)$/.test(name);
}

function hollow(exports: unknown): unknown {
  function gone(): never {
    throw new Error('The work is not there.');
  }
  const names = Object.keys(Object(exports));
  return Object(exports).__esModule
    ? esModule(Object.fromEntries(names.map((name) => [name, gone])))
    : Object.assign(gone, Object.fromEntries(names.map((name) => [name, gone])));
}
