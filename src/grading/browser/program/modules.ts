import type { Context } from 'node:vm';
import * as testingLibrary from '@testing-library/dom';
import { InvalidWork } from '../failure.ts';
import type { Libraries } from './libraries.ts';
import { packageScript, type Program } from './compile-program.ts';

export interface Modules {
  /** The page's own copy of a package. */
  load: <Exports>(specifier: string) => Exports;
  /** Runs the student's files and gives the entry's exports. */
  runSubmission: () => Record<string, unknown>;
}

interface Surroundings {
  console: object;
  soon: (task: () => void) => void;
  libraries: Libraries;
  onCatch: (error: unknown) => void;
}

/** A bundled package: a table from each specifier that it serves to a function that loads it. */
type Table = Record<string, () => unknown>;
type Wrapper = (module: { exports: unknown }, require: (id: string) => unknown, ...rest: unknown[]) => void;

/** One page's modules. Nothing is shared with another page but compiled code. */
export function createModules(context: Context, program: Program, around: Surroundings): Modules {
  const tables = new Map<string, Table>();
  const load = <Exports>(specifier: string): Exports => {
    // React Testing Library runs beside the page's React, and shares the grader's queries.
    if (specifier === '@testing-library/dom') return { ...testingLibrary, configure() {} } as Exports;
    const file = program.packageFiles[specifier]!;
    if (!tables.has(file)) {
      const module = { exports: {} };
      const run = packageScript(file).runInContext(context) as Wrapper;
      run(module, load, around.console, around.soon, around.libraries.probe);
      tables.set(file, module.exports);
    }
    return tables.get(file)![specifier]!() as Exports;
  };
  const loadForStudent = (specifier: unknown): unknown => {
    if (typeof specifier === 'string' && program.imports.includes(specifier)) return load(specifier);
    throw new InvalidWork(
      `The code imports "${String(specifier).slice(0, 200)}" by a name that is worked out as it runs. Write the name out in the import, and import only allowed packages and files in the kata's folder.`,
    );
  };
  return {
    load,
    runSubmission() {
      const module = { exports: {} as unknown };
      (program.script.runInContext(context) as Wrapper)(module, loadForStudent, around.onCatch);
      return typeof module.exports === 'function' ? { default: module.exports } : Object(module.exports);
    },
  };
}
