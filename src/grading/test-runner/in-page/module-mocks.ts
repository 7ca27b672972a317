import type { Link, TestProgram } from '../types.ts';
import { esModule } from './es-module.ts';
import type { Flavour } from './flavour.ts';
import type { Instances } from './package-modules.ts';
import { pinExports } from './pin-exports.ts';
import { asOfMajor } from './since.ts';
import { isProbed, refusingOthers, unsupported } from './unsupported.ts';

interface Mock {
  make: () => unknown;
  /** Its factory may give a promise. */
  mayWait?: boolean;
  made?: { exports: unknown };
}

/** What `resetModules` forgets. */
interface Loaded {
  files: Instances;
  packageFiles: Instances;
  packages: Map<Link, unknown>;
}

export const nothingLoaded = (): Loaded => ({
  files: new Map(),
  packageFiles: new Map(),
  packages: new Map(),
});

/** The real modules. */
interface Modules {
  loaded: Loaded;
  actual: (link: Link, isTests: boolean, isApart?: boolean) => unknown;
}

/** Those that give nothing else can be chained. */
const CHAINED =
  /^((do|un|doUn|dont|set)?[mM]ock|resetModules|use\w+Timers|\w+AllMocks|stub\w+|unstubAll\w+|setSystemTime)$/;

/** The mocks that stand for modules, and the members of `jest` and `vi` that set them. */
export class ModuleMocks {
  readonly #mocks = new Map<Link, Mock>();
  readonly #program: TestProgram;
  readonly #modules: Modules;
  readonly #flavour: () => Flavour;
  readonly #isJest: boolean;

  constructor(program: TestProgram, modules: Modules, flavour: () => Flavour) {
    this.#program = program;
    this.#modules = modules;
    this.#flavour = flavour;
    this.#isJest = program.settings.runner === 'jest';
    // Jest uses a package's manual mock without being asked, but not one of a module of Node's.
    for (const link of this.#isJest ? (Object.keys(program.manualMocks) as Link[]) : [])
      if (!/^(file|tool:node):/.test(link)) this.#set(link);
  }

  has(link: Link): boolean {
    return this.#mocks.has(link);
  }

  get(link: Link): unknown {
    const mock = this.#mocks.get(link)!;
    if (!mock.made) {
      // While it is being made, its own imports get the real thing.
      this.#mocks.delete(link);
      try {
        mock.made = { exports: mock.make() };
      } finally {
        this.#mocks.set(link, mock);
      }
    }
    if (mock.made.exports instanceof Promise && !this.#isJest)
      unsupported('An async mock factory in this place');
    return mock.made.exports;
  }

  /** An import cannot wait, so mocks whose factories do are made before a file's imports run. */
  async ready(): Promise<void> {
    for (const mock of this.#mocks.values()) if (mock.mayWait) mock.made ??= { exports: await mock.make() };
  }

  /** Jest forgets its packages and what its factories made too. Vitest forgets only the project's files. */
  readonly resetModules = (): void => {
    const fresh = nothingLoaded();
    this.#modules.loaded = this.#isJest ? fresh : { ...this.#modules.loaded, files: fresh.files };
    for (const mock of this.#isJest ? this.#mocks.values() : []) mock.made = undefined;
  };

  /** `jest` or `vi`, for one file. */
  mocker(linkOf: (specifier: string) => Link): object {
    const mock = (path: string, factory?: unknown, options?: { virtual?: boolean }): void => {
      const link = linkOf(path);
      if (this.#isJest && link.startsWith('fault:') && !options?.virtual) this.#modules.actual(link, true);
      this.#set(link, factory);
    };
    const unmock = (path: string): void => void this.#mocks.delete(linkOf(path));
    const automock = (path: string): unknown => this.#automock(linkOf(path), false);
    const mocked = (path: string): unknown => {
      const link = linkOf(path);
      const manual = this.#program.manualMocks[link];
      return this.has(link) ? this.get(link) : manual ? this.#modules.actual(manual, true) : automock(path);
    };
    const isolated = (run: () => unknown): [unknown, () => void] => {
      const before = this.#modules.loaded;
      this.#modules.loaded = nothingLoaded();
      const end = (): void => void (this.#modules.loaded = before);
      try {
        return [run(), end];
      } catch (error) {
        end();
        throw error;
      }
    };
    const members: Record<string, unknown> = {
      ...this.#flavour().mocking,
      mock,
      doMock: mock,
      setMock: (path: string, exports: unknown) => mock(path, () => exports),
      unmock,
      doUnmock: unmock,
      dontMock: unmock,
      requireActual: (path: string) => this.#modules.actual(linkOf(path), true),
      importActual: async (path: string) => this.#namespace(linkOf(path)),
      requireMock: mocked,
      importMock: async (path: string) => mocked(path),
      createMockFromModule: automock,
      genMockFromModule: automock,
      resetModules: this.resetModules,
      isolateModules: (run: () => unknown) => isolated(run)[1](),
      async isolateModulesAsync(run: () => unknown) {
        const [running, end] = isolated(run);
        await Promise.resolve(running).finally(end);
      },
    };
    const mocker = refusingOthers(this.#isJest ? 'jest' : 'vi', members);
    for (const [name, plain] of Object.entries(members)) {
      if (CHAINED.test(name))
        members[name] = (...args: unknown[]) => (Reflect.apply(plain as () => void, members, args), mocker);
    }
    asOfMajor(this.#program.settings, members);
    return mocker;
  }

  #set(link: Link, factory?: unknown): void {
    if (typeof factory === 'function') {
      const isAsync = Object.prototype.toString.call(factory) === '[object AsyncFunction]';
      const mayWait = !this.#isJest && (isAsync || factory.length > 0);
      const make = (): unknown => factory(async () => this.#namespace(link));
      this.#mocks.set(link, {
        mayWait,
        make: mayWait ? async () => this.#asModule(await make()) : () => this.#asModule(make()),
      });
      return;
    }
    const isSpy = Object(factory).spy === true && this.#program.settings.major >= 2;
    const manual = isSpy ? undefined : this.#program.manualMocks[link];
    const make = (): unknown => (manual ? this.#modules.actual(manual, true) : this.#automock(link, isSpy));
    this.#mocks.set(link, { make: () => pinned(make()) });
  }

  #automock(link: Link, isSpy: boolean): unknown {
    const actual = Object(this.#modules.actual(link, true, !isSpy));
    const isModule = actual.__esModule && typeof actual === 'object';
    const mocked = this.#flavour().automock(isModule ? { ...actual } : actual, isSpy);
    return isModule ? esModule(mocked as object) : mocked;
  }

  #namespace(link: Link): unknown {
    const actual = Object(this.#modules.actual(link, true));
    return actual.__esModule ? actual : esModule({ ...actual, default: actual });
  }

  /** Jest takes what a factory gives as `module.exports`. Vitest takes it as the exports, and lets no other be read. */
  #asModule(made: unknown): unknown {
    if (this.#isJest || made instanceof Promise) return pinned(asOneNamespace(made));
    if (typeof made !== 'object' || made === null)
      throw new TypeError('The factory of vi.mock must return an object.');
    return pinned(
      new Proxy(esModule(made), {
        get(exports, key): unknown {
          if (typeof key === 'symbol' || key in exports || (isProbed(key) && key !== 'default'))
            return Reflect.get(exports, key);
          throw new Error(
            `No "${key}" export is defined on the mock: the factory of vi.mock does not return it.`,
          );
        },
      }),
    );
  }
}

function pinned(exports: unknown): unknown {
  pinExports(exports, 'mocks');
  return exports;
}

/** Under Babel, each `import * as` of a plain object is the same object, so a spy on one reaches them all. */
function asOneNamespace(made: unknown): unknown {
  const isPlain =
    Object(made) === made && Object.getPrototypeOf(made) === Object.prototype && Object.isExtensible(made);
  if (!isPlain || '__esModule' in (made as object) || 'default' in (made as object)) return made;
  return Object.defineProperties(made, {
    __esModule: { value: true },
    default: { value: made, writable: true },
  });
}
