import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { isClutter } from '../intake/file-names.ts';
import { placeOf } from './basis.ts';
import { hashOf } from './cache.ts';
import { type Installed, installedFrom, Packages } from './packages/installed.ts';

/** Reads what became of the inputs of a `Basis`, each once, since a class mostly shares them. */
export class InputStates {
  readonly #packages: Packages;
  readonly #known = new Map<string, string>();

  constructor(workspace: string) {
    this.#packages = new Packages(workspace);
  }

  /** Equal for as long as none of them changes. */
  digest(inputs: readonly string[]): string {
    const states = inputs.map((input) => {
      if (!this.#known.has(input)) this.#known.set(input, shortHash(this.#read(input)));
      return this.#known.get(input);
    });
    return shortHash(states);
  }

  #read(input: string): unknown {
    const [kind, first = '', ...rest] = input.split(':');
    const at = (...parts: string[]): string => path.resolve(PACKAGE_ROOT, parts.join(':'));
    if (kind === 'package') return this.#packages.versionsOf(first).map(stateOf);
    if (kind === 'import') return stateOf(installedFrom(at(...rest), first));
    const place = at(first, ...rest);
    try {
      return kind === 'file'
        ? hashOf(place, ['.'])
        : readdirSync(place)
            .filter((name) => !isClutter(name, false))
            .sort();
    } catch {
      return null;
    }
  }
}

/** With its real folder, since a link can be pointed at another copy of the same version. */
function stateOf(found: Installed | undefined): unknown {
  return found ? [found.installedAs, placeOf(found.dir), found.manifest] : null;
}

function shortHash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 20);
}
