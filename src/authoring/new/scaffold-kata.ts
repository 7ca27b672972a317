import { copyFileSync, existsSync } from 'node:fs';
import path from 'node:path';
import { loadCatalog } from '../../grading/catalog/catalog.ts';
import { Manifest } from '../../grading/catalog/manifest.ts';
import { PACKAGE_ROOT } from '../../grading/catalog/roots.ts';
import { UsageError } from '../../text/usage-error.ts';
import { copyOf, type FileSet } from '../../workspace/file-set.ts';
import { writeNewFolder } from '../../workspace/write-new-folder.ts';

const TEMPLATE = path.join(PACKAGE_ROOT, 'templates', 'kata');

/** Writes a small kata that is already proven, for its author to change, or a blank one. Nothing is overwritten. */
export function scaffoldKata(workspace: string, id: string, track: string, { blank = false } = {}): void {
  if (!existsSync(TEMPLATE)) {
    throw new UsageError(
      `An interview pack has no scaffold. Write katas in a clone, or in a workspace made by "kata init".`,
    );
  }
  refuseBadNames(workspace, id, track);
  const title = id.charAt(0).toUpperCase() + id.slice(1).replaceAll('-', ' ');
  const fill = (text: string): string =>
    text.replaceAll('%ID%', id).replaceAll('%TITLE%', title).replaceAll('%TRACK%', track);
  const part = (name: string): FileSet =>
    copyOf(path.join(TEMPLATE, blank ? 'blank' : 'example', name), '.').map(([file, content]) => [
      file,
      fill(content.toString()),
    ]);
  // The grader comes last, since its kata.json is what makes the kata exist.
  const folders = Object.entries({
    exercises: [...part('exercise'), ...part('grader/starter')],
    solutions: part('solution'),
    graders: part('grader'),
  });
  const used = folders.find(([parent]) => existsSync(path.join(workspace, parent, id)));
  if (used)
    throw new UsageError(`${used[0]}/${id} exists already, so nothing was written. Choose another id.`);
  for (const [parent, files] of folders) writeNewFolder(path.join(workspace, parent, id), files);
  const sharedRules = path.join(workspace, 'exercises', 'README.md');
  if (!existsSync(sharedRules)) copyFileSync(path.join(PACKAGE_ROOT, 'exercises', 'README.md'), sharedRules);
}

/** With `isReplaced`, the kata that has the id now does not count. */
export function refuseBadNames(workspace: string, id: string, track: string, isReplaced = false): void {
  for (const name of [id, track]) {
    if (!Manifest.shape.id.safeParse(name).success) {
      throw new UsageError(
        `"${name}" cannot be a name. Use lower-case words joined by hyphens, such as word-counter.`,
      );
    }
  }
  // Commands take ids and tracks in the same place, so no name may be both.
  const catalog = loadCatalog(workspace).filter((kata) => !isReplaced || kata.id !== id);
  if (id === track || catalog.some((kata) => kata.id === id || kata.track === id)) {
    throw new UsageError(`The name "${id}" is taken, so nothing was written. Choose another id.`);
  }
  if (catalog.some((kata) => kata.id === track)) {
    throw new UsageError(`"${track}" is a kata, so it cannot be a track. Choose another --track.`);
  }
}
