import { mockObject } from '@vitest/mocker';
import { createMockInstance } from '@vitest/spy';
import { assert } from 'chai';
import { isForTests, type Tool } from '../tool-names.ts';
import { testsOnly } from '../refusals.ts';
import type { Host, Link, TestProgram } from '../types.ts';
import { pinExports, sealPackage } from './pin-exports.ts';
import { refuse, refusingOthers, unsupported } from './unsupported.ts';
import { NO_VIEW, view } from './view.ts';

interface Parts {
  program: TestProgram;
  host: Host;
  /** `test`, `expect` and the rest. The tests' side gets them by name, and the work never does. */
  globals: object;
  mocking: object;
  loadTool: (tool: Tool) => unknown;
}

interface Mock {
  make: () => unknown;
  isAsync?: boolean;
  made?: { exports: unknown };
}

type Body = (
  module: { exports: unknown },
  exports: unknown,
  require: unknown,
  mocksReady: unknown,
) => unknown;

/**
 * One test file's modules, and the mocks that stand for some of them. A kata runs the work as one bundle, but a mock can
 * replace any file, and what a test is handed must be made in the page. So only the shared packages load alike in both.
 */
export class ModuleRegistry {
  readonly #parts: Parts;
  readonly #mocks = new Map<Link, Mock>();
  readonly #packages = new Map<string, unknown>();
  #loaded = new Map<string, { exports: unknown }>();
  #loaders: Record<string, () => unknown> | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    if (parts.program.settings.runner !== 'jest') return;
    // Jest uses a package's manual mock without being asked.
    for (const link of Object.keys(parts.program.manualMocks) as Link[]) {
      if (!link.startsWith('file:')) this.#mock(link);
    }
  }

  /** Runs a setup file or a test file, which may wait for its mocks. */
  async start(file: string): Promise<void> {
    await this.#run(file, true).ended;
  }

  loadIfThere(file: string): unknown {
    return this.#parts.program.modules[file]?.isTests ? this.#actual(`file:${file}`, true) : undefined;
  }

  #require(link: Link, isTests: boolean): unknown {
    const mock = this.#mocks.get(link);
    if (!mock) return this.#actual(link, isTests);
    if (!mock.made) {
      // While it is being made, its own imports get the real thing.
      this.#mocks.delete(link);
      try {
        mock.made = { exports: this.#asModule(mock.make()) };
      } finally {
        this.#mocks.set(link, mock);
      }
    }
    return mock.made.exports;
  }

  #actual(link: Link, isTests: boolean): unknown {
    const [kind, name] = [link.slice(0, link.indexOf(':')), link.slice(link.indexOf(':') + 1)];
    if (kind === 'fault') throw new Error(name);
    if (kind === 'unsupported') unsupported(name);
    if (kind === 'not-installed') refuse(kind, `"${name}" is not installed where the tests run.`);
    if (kind === 'file') return this.#run(name, isTests).module.exports;
    if (kind === 'tool' && isForTests(name as Tool) && !isTests)
      throw new Error(testsOnly("one of the tests' own tools"));
    if (!this.#packages.has(link)) {
      const { program, host, globals, mocking, loadTool } = this.#parts;
      // Packages of matchers and mocks reach for the globals.
      const loaders = (): Record<string, () => unknown> =>
        (this.#loaders ??= host.loadPackages({ ...globals, [this.#mockerName]: mocking, __view: view }));
      const exports: object = Object(kind === 'tool' ? loadTool(name as Tool) : loaders()[name]!());
      // A copy can be spied on, which a bundle's own exports cannot.
      const isCopied =
        kind === 'package' && Reflect.get(exports, '__esModule') && typeof exports === 'object';
      const given = isCopied ? esModule(exports) : exports;
      if (Object.hasOwn(program.packageFiles, name)) sealPackage(given);
      else if (kind === 'package') pinExports(given, 'functions');
      this.#packages.set(link, given);
    }
    return this.#packages.get(link);
  }

  /** A file that the tests share with the work runs again for it, with only the work's rights. */
  #run(file: string, isAskedByTests: boolean): { module: { exports: unknown }; ended?: unknown } {
    const { program, host, globals } = this.#parts;
    const { links, isTests: isTestsFile, isShared } = program.modules[file]!;
    if (isTestsFile && !isAskedByTests && !isShared) throw new Error(testsOnly(file));
    const isTests = isTestsFile && isAskedByTests;
    const key = `${isTests} ${file}`;
    const known = this.#loaded.get(key);
    if (known) return { module: known };
    const linkOf = (specifier: string): Link =>
      Object.hasOwn(links, specifier)
        ? links[specifier]!
        : unsupported(`Importing "${specifier}" by a name that is worked out as the code runs`);
    const scope = isTests ? { ...globals, [this.#mockerName]: this.#mocker(linkOf) } : {};
    const require = (specifier: string): unknown =>
      isTests && linkOf(specifier) === 'tool:tests'
        ? refusingOthers(specifier, esModule({ ...scope, assert, vitest: Reflect.get(scope, 'vi') }))
        : this.#require(linkOf(specifier), isTests);
    const module = { exports: {} };
    this.#loaded.set(key, module);
    try {
      const names = isTestsFile ? { ...scope, __view: isTests ? view : NO_VIEW } : scope;
      const body = (host.compile(file, Object.keys(names)) as (names: object) => Body)(names);
      return { module, ended: body(module, module.exports, require, () => this.#makeAsyncMocks()) };
    } catch (error) {
      this.#loaded.delete(key);
      throw error;
    }
  }

  get #mockerName(): string {
    return this.#parts.program.settings.runner === 'jest' ? 'jest' : 'vi';
  }

  /** `jest` or `vi`, for one file: its paths are from that file. */
  #mocker(linkOf: (specifier: string) => Link): object {
    const mock = (path: string, factory?: unknown): void => this.#mock(linkOf(path), factory);
    const unmock = (path: string): void => void this.#mocks.delete(linkOf(path));
    const automock = (path: string): unknown => this.#automock(linkOf(path), false);
    const members: Record<string, unknown> = {
      ...this.#parts.mocking,
      mock,
      doMock: mock,
      unmock,
      doUnmock: unmock,
      dontMock: unmock,
      requireActual: (path: string) => this.#actual(linkOf(path), true),
      importActual: async (path: string) => this.#namespace(linkOf(path)),
      requireMock: (path: string) =>
        this.#mocks.has(linkOf(path)) ? this.#require(linkOf(path), true) : automock(path),
      importMock: async (path: string) => automock(path),
      createMockFromModule: automock,
      resetModules: () => void (this.#loaded = new Map()),
    };
    // Those that give nothing can be chained.
    const mocker = refusingOthers(this.#mockerName, members);
    for (const name of ['mock', 'doMock', 'unmock', 'resetModules', 'useFakeTimers', 'useRealTimers']) {
      const plain = members[name] as (...args: unknown[]) => void;
      members[name] = (...args: unknown[]) => (plain(...args), mocker);
    }
    return mocker;
  }

  #mock(link: Link, factory?: unknown): void {
    if (link.startsWith('tool:') && isForTests(link.slice('tool:'.length) as Tool))
      unsupported("Mocking one of the tests' own tools");
    if (typeof factory === 'function') {
      const isAsync = Object.prototype.toString.call(factory) === '[object AsyncFunction]';
      this.#mocks.set(link, { isAsync, make: () => factory(async () => this.#namespace(link)) });
      return;
    }
    const isSpy = Object(factory).spy === true;
    const manual = isSpy ? undefined : this.#parts.program.manualMocks[link];
    this.#mocks.set(link, {
      make: () => (manual ? this.#actual(manual, true) : this.#automock(link, isSpy)),
    });
  }

  /** An import cannot wait, so mocks whose factories do are made before a file's imports run. */
  async #makeAsyncMocks(): Promise<void> {
    for (const mock of this.#mocks.values()) {
      if (mock.isAsync) mock.made ??= { exports: this.#asModule(await mock.make()) };
    }
  }

  #automock(link: Link, isSpy: boolean): unknown {
    const actual = Object(this.#actual(link, true));
    const options = {
      type: isSpy ? 'autospy' : 'automock',
      globalConstructors: { Object, Function, RegExp, Array, Map },
      createMockInstance,
    } as const;
    const mocked = mockObject(options, actual.__esModule ? esModule(actual) : { actual });
    return actual.__esModule ? esModule(mocked) : mocked.actual;
  }

  #namespace(link: Link): unknown {
    const actual = Object(this.#actual(link, true));
    return actual.__esModule ? actual : esModule({ ...actual, default: actual });
  }

  /** Vitest takes what a factory gives as a module's exports, and Jest as `module.exports`. */
  #asModule(made: unknown): unknown {
    if (made instanceof Promise) unsupported('An async mock factory in this place');
    const isPlain = this.#mockerName === 'jest' || Object(made).__esModule || typeof made !== 'object';
    const exports = isPlain ? made : esModule(made!);
    pinExports(exports, 'mocks');
    return exports;
  }
}

export function esModule<Exports extends object>(exports: Exports): Exports {
  return Object.defineProperty({ ...exports }, '__esModule', { value: true });
}
