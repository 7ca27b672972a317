import type { Environment, PageScript, Realm } from '../environment.ts';
import type { Libraries } from './libraries.ts';

export interface PackageOptions {
  /** Where the packages' warnings go. */
  console: object;
  probe: Libraries['probe'];
  /** What is given in place of a bundled package. */
  standIns?: ReadonlyMap<string, () => unknown>;
}

export type CommonJsWrapper = (
  module: { exports: unknown },
  require: (specifier: string) => unknown,
  ...rest: unknown[]
) => void;

/** A bundled package: a table from each specifier that it serves to a function that loads it. */
type Table = Record<string, () => unknown>;

const scripts = new Map<string, PageScript>();

/** Gives the `require` for one window's copies of the shared packages. Windows share nothing but compiled code. */
export function packageLoader(
  environment: Environment,
  files: Record<string, string>,
  { console, probe, standIns }: PackageOptions,
): (specifier: string) => unknown {
  const { realm, clock } = environment;
  const tables = new Map<string, Table>();
  const load = (specifier: string): unknown => {
    const standIn = standIns?.get(specifier);
    if (standIn) return standIn();
    const file = files[specifier]!;
    if (!tables.has(file)) {
      const module = { exports: {} };
      const run = realm.evaluate(scriptOf(file, realm)) as CommonJsWrapper;
      run(module, load, console, clock.soon, probe);
      tables.set(file, module.exports);
    }
    return tables.get(file)![specifier]!();
  };
  return load;
}

function scriptOf(file: string, { readFile }: Realm): PageScript {
  if (!scripts.has(file)) {
    const code = `(function (module, require, console, setImmediate, __probe) {'use strict';${readFile(file)}\n})`;
    scripts.set(file, { name: 'library.js', code });
  }
  return scripts.get(file)!;
}
