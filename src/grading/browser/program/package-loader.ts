import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { Environment } from '../environment.ts';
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

const scripts = new Map<string, Script>();

/** Gives the `require` for one window's copies of the shared packages. Windows share nothing but compiled code. */
export function packageLoader(
  environment: Environment,
  files: Record<string, string>,
  { console, probe, standIns }: PackageOptions,
): (specifier: string) => unknown {
  const tables = new Map<string, Table>();
  const load = (specifier: string): unknown => {
    const standIn = standIns?.get(specifier);
    if (standIn) return standIn();
    const file = files[specifier]!;
    if (!tables.has(file)) {
      const module = { exports: {} };
      const run = environment.evaluate(scriptOf(file)) as CommonJsWrapper;
      run(module, load, console, environment.clock.soon, probe);
      tables.set(file, module.exports);
    }
    return tables.get(file)![specifier]!();
  };
  return load;
}

function scriptOf(file: string): Script {
  if (!scripts.has(file)) {
    const wrapped = `(function (module, require, console, setImmediate, __probe) {'use strict';${readFileSync(file, 'utf8')}\n})`;
    scripts.set(file, new Script(wrapped, { filename: 'library.js' }));
  }
  return scripts.get(file)!;
}
