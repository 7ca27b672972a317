import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../text/usage-error.ts';
import type { Kata } from '../catalog/catalog.ts';
import type { Bug } from '../catalog/test-fields.ts';
import { decodeText } from '../intake/decode-text.ts';
import { editFiles } from '../intake/edit-files.ts';
import { isText } from '../intake/file-names.ts';
import { wholeStarter } from '../intake/starter.ts';
import type { Files } from '../intake/work.ts';
import { filesOf, type PlantedBug } from './bugs.ts';

/** All its text has the same line ends and encoding, or those would tell which files were edited. */
export function evenFiles(files: Files): Files {
  return new Map(
    Array.from(files, ([name, bytes]) => [name, isText(name) ? Buffer.from(decodeText(bytes)) : bytes]),
  );
}

/** Every file of a hunt's starter, with none of `bugs` in it. */
export function soundApp(kata: Kata, bugs: readonly PlantedBug[]): Files {
  const mended = bugs
    .flatMap(filesOf)
    .map((name) => [name, path.join(kata.paths.solution, name)] as const)
    .filter(([, file]) => statSync(file, { throwIfNoEntry: false })?.isFile());
  const app = new Map(wholeStarter(kata));
  for (const [name, file] of mended) if (app.has(name)) app.set(name, readFileSync(file));
  return evenFiles(app);
}

export function plant(app: Files, bugs: readonly { title: string; edits: Bug }[]): Files {
  return bugs.reduce((files, { title, edits }) => {
    const planted = editFiles(files, edits);
    if (typeof planted !== 'string') return planted;
    throw new UsageError(`The bug "${title}" cannot be planted: ${planted}`);
  }, app);
}
