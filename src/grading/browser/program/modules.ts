import * as testingLibrary from '@testing-library/dom';
import type { Environment } from '../environment.ts';
import { InvalidWork } from '../failure.ts';
import type { Program } from './compile-program.ts';
import { describeError } from './describe-error.ts';
import { type CommonJsWrapper, packageLoader, type PackageOptions } from './package-loader.ts';

export interface Modules {
  /** The page's own copy of a package. */
  load: <Exports>(specifier: string) => Exports;
  /** Runs the student's files and gives the entry's exports. */
  runSubmission: () => Record<string, unknown>;
}

interface ModuleOptions extends PackageOptions {
  onCatch: (error: unknown) => void;
}

/** React Testing Library runs beside the page's React, and shares the grader's queries. */
const STAND_INS = new Map([['@testing-library/dom', () => ({ ...testingLibrary, configure() {} })]]);

/** One page's modules: the shared packages, and the work as one bundle. */
export function createModules(
  environment: Environment,
  program: Program,
  { onCatch, ...options }: ModuleOptions,
): Modules {
  const load = packageLoader(environment, program.packageFiles, { ...options, standIns: STAND_INS });
  const loadForStudent = (specifier: unknown): unknown => {
    if (typeof specifier === 'string' && program.imports.includes(specifier)) return load(specifier);
    throw new InvalidWork(
      `The code imports "${String(specifier).slice(0, 200)}" by a name that is worked out as it runs. Write the name out in the import, and import only allowed packages and files in the kata's folder.`,
    );
  };
  return {
    load: load as Modules['load'],
    runSubmission() {
      const module = { exports: {} as unknown };
      compiled(environment, program)(module, loadForStudent, onCatch);
      return typeof module.exports === 'function' ? { default: module.exports } : Object(module.exports);
    },
  };
}

/** The bundler lets a few mistakes through, such as a broken regular expression. */
function compiled({ realm }: Environment, { script }: Program): CommonJsWrapper {
  try {
    return realm.evaluate(script) as CommonJsWrapper;
  } catch (error) {
    throw new InvalidWork(`${describeError(error)}. Mend that, and the checks can run.`);
  }
}
