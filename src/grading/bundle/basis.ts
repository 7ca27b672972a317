import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';
import { slashPath } from '../../disk/slash-path.ts';
import { PACKAGE_ROOT } from '../catalog/roots.ts';
import { packagePathOf } from './packages/allowed.ts';

/**
 * Something on disk that a build asked about, whether or not it was there: a file's bytes, the names in a folder,
 * the versions of a package that work may import, or `import:NAME:FOLDER`, the package that a name leads to from there.
 */
export type Input = `${'file' | 'folder' | 'package' | 'import'}:${string}`;

const PACKAGE_FOLDER = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/;

/** What a result rests on, besides the work and the grader. */
export class Basis {
  readonly inputs = new Set<Input>();
  /** False once the same inputs could give another result, or some of them are not known. */
  isRepeatable = true;

  add({ inputs, isRepeatable }: Pick<Basis, 'isRepeatable'> & { inputs: Iterable<Input> }): void {
    for (const input of inputs) this.inputs.add(input);
    this.isRepeatable &&= isRepeatable;
  }

  addFile(file: string): void {
    // A new neighbour can take over an import that names no ending.
    this.inputs.add(`file:${placeOf(file)}`).add(`folder:${placeOf(path.dirname(file))}`);
  }

  addImport(name: string, from: string): void {
    // All of a package's files find the same dependencies.
    const folder = placeOf(from);
    this.inputs.add(`import:${name}:${PACKAGE_FOLDER.exec(folder)?.[0] ?? folder}`);
  }

  /** For a build that ran in the harness's folder. */
  addBuild(metafile: Metafile): void {
    for (const [name, { imports }] of Object.entries(metafile.inputs)) {
      const file = fileOnDisk(PACKAGE_ROOT, name);
      if (file === undefined) continue;
      this.addFile(file);
      // An optional package that is absent is listed too, as external.
      for (const { original, path: target, external } of imports) {
        const wanted = packagePathOf(original ?? (external ? target : ''));
        if (wanted) this.addImport(wanted.name, path.dirname(file));
      }
    }
  }
}

/** The file that esbuild, working in `root`, means by one of its inputs' names; nothing for a module in memory. */
export function fileOnDisk(root: string, name: string): string | undefined {
  // A namespace is longer than a drive's letter.
  if (/^(<|[\w()-]{2,}:)/.test(name)) return undefined;
  const whole = path.resolve(root, name);
  const plain = path.resolve(root, name.replace(/([?#][^/]*| with \{.*\})$/, ''));
  return plain === whole || existsSync(whole) ? whole : plain;
}

/** A path from the harness, so that it still holds when a workspace is moved. */
export function placeOf(file: string): string {
  return slashPath(PACKAGE_ROOT, file);
}
