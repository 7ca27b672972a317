import { isForTests } from '../tool-names.ts';
import type { Host, Link, PackageFile, PackagePart } from '../types.ts';
import { windowFor } from './hidden-globals.ts';
import { unsupported } from './unsupported.ts';
import { view } from './view.ts';

export type Instances = Map<string, { exports: unknown }>;

/** These keep their matchers on the window, or look there for `expect` and `jest`. */
const KEEPS_GLOBALS = /expect|jest|vitest|chai/;

/** Runs the files of packages. The tests' tools get copies of their own, so that the work can change nothing that they use. */
export class PackageModules {
  readonly #host: Host;
  readonly #scope: object;
  readonly #window: object;
  readonly #tables = new Map<string, Record<string, PackageFile>>();

  /** Packages get `names` as they would the runner's globals. Its `expect` is made of them, so it is read late. */
  constructor(host: Host, names: Record<string, unknown>) {
    this.#host = host;
    this.#window = windowFor(() => names);
    const { TextEncoder, TextDecoder } = globalThis;
    this.#scope = Object.setPrototypeOf(
      { console: host.libraryConsole, TextEncoder, TextDecoder, __view: view },
      names,
    );
  }

  /** `outer` gives what a file imports from outside its part. */
  load(
    specifier: string,
    { file, entry }: PackagePart,
    instances: Instances,
    outer: (link: Link) => unknown,
  ): unknown {
    if (!this.#tables.has(file)) {
      const scope: Record<string, unknown> = {};
      for (const name in this.#scope) scope[name] = Reflect.get(this.#scope, name);
      if (KEEPS_GLOBALS.test(specifier)) scope.global = scope.globalThis = this.#window;
      const make = this.#host.compilePart(file, Object.keys(scope)) as (
        scope: object,
      ) => Record<string, PackageFile>;
      this.#tables.set(file, make(scope));
    }
    const table = this.#tables.get(file)!;
    const run = (name: string): unknown => {
      const key = `${isForTests(specifier)} ${name}`;
      if (instances.has(key)) return instances.get(key)!.exports;
      const [links, body] = table[name]!;
      // React asks for Node's timers by a name that no bundler can see.
      const require = (written: string): unknown => {
        const link = Object.hasOwn(links, written)
          ? links[written]!
          : written === 'timers' && 'tool:node:timers';
        if (!link) unsupported(`Importing "${written}" by a name that ${specifier} works out as it runs`);
        return link.startsWith('inner:') ? run(link.slice('inner:'.length)) : outer(link);
      };
      const module = { exports: {}, require };
      instances.set(key, module);
      try {
        Reflect.apply(body, module.exports, [module, module.exports, require]);
      } catch (error) {
        instances.delete(key);
        throw error;
      }
      return module.exports;
    };
    return run(entry);
  }
}
