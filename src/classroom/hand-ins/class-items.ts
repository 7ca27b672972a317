import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { diskItem } from '../../grading/intake/disk-item.ts';
import { isEntry, isScript, isArchive, namesKata, withoutArchive } from '../../grading/intake/file-names.ts';
import { type File, type Folder, type Item, Refusal } from '../../grading/intake/tree.ts';
import { openArchive } from '../../grading/intake/open-archive.ts';
import type { Limits } from '../../grading/results/schema.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import { COLLECTED, readCollected } from '../collect/collected.ts';
import { CACHE_FOLDER } from '../result-cache.ts';
import { canvasUpload } from './lms/canvas-upload.ts';
import { moodleUpload } from './lms/moodle-upload.ts';

export interface ClassSource {
  path: string;
  catalog: readonly Kata[];
  limits: Limits;
  /** The run's own files, such as its roster and output folder, which may lie among the students'. */
  own: readonly string[];
}

const MOST_WRAPPERS = 4;

/** What a class's folder or zip holds, once the folders that merely wrap it are peeled off. */
export async function classItems(source: ClassSource): Promise<Item[]> {
  const root = diskItem(source.path);
  if (root.kind === 'file' && !isArchive(root.name)) {
    throw new UsageError(
      `"${source.path}" is neither a folder nor a .zip or .tar.gz file. Unpack it, then name its folder.`,
    );
  }
  const items = await contents(root, source).catch((error: unknown) => {
    throw error instanceof Refusal ? new UsageError(`The class could not be read. ${error.message}`) : error;
  });
  const folders = items.filter(({ kind }) => kind === 'folder');
  const isOnePerson =
    folders.some(({ name }) => name === 'exercises') && items.some(({ name }) => name === 'package.json');
  if (
    isOnePerson ||
    (folders.length > 0 && items.filter(couldBeWork).every((item) => isKata(item, source)))
  ) {
    throw new UsageError(
      `"${source.path}" holds one person's katas, not a class. Name the folder that holds the students, or run: ${kataCommand(`grade --dir "${source.path}"`)}`,
    );
  }
  if (readCollected(source.path)) return items.filter(({ name }) => name !== COLLECTED);
  return (await unwrap(items, source, MOST_WRAPPERS)) ?? items;
}

function couldBeWork({ kind, name }: Item): boolean {
  return kind === 'folder' || (kind === 'file' && (isArchive(name) || isScript(name)));
}

/** The class inside a lone folder or zip. Nothing when that is rather the class's only student. */
async function unwrap(items: Item[], source: ClassSource, depth: number): Promise<Item[] | undefined> {
  const [only, ...rest] = items.filter((item) => couldBeWork(item) || isUpload(item));
  if (!only || only.kind === 'unusable' || rest.length > 0 || isUpload(only) || depth === 0) return undefined;
  const inner = await contents(only, source).catch((): Item[] => []);
  const isHandIn = inner.some(
    (item) =>
      isKata(item, source) || isEntry(item.name) || /^(exercises|src|package\.json)$/i.test(item.name),
  );
  if (isHandIn) return undefined;
  const isClass = inner.some(isUpload) || inner.filter(couldBeWork).length > 1;
  // Zipping a folder wraps it in its own name.
  const isZippedFolder = only.name === withoutArchive(path.basename(source.path)) && inner.some(couldBeWork);
  const found = isClass
    ? inner
    : ((await unwrap(inner, source, depth - 1)) ?? (isZippedFolder ? inner : undefined));
  return found && [...items.filter((item) => item !== only), ...found];
}

async function contents(item: Folder | File, { limits, own }: ClassSource): Promise<Item[]> {
  const folder = item.kind === 'file' ? await openArchive(item, limits) : item;
  const kept: Item[] = [];
  for (const child of await folder.list()) {
    if (!child.name.match(/^\.\w/) && !(await isOurs(child, own))) kept.push(child);
  }
  return kept;
}

/** This run's own files, an earlier run's output, or a folder such as `shards/` that holds only those. */
async function isOurs(item: Item, own: readonly string[]): Promise<boolean> {
  if (item.kind === 'unusable' || item.diskPath === undefined) return false;
  const location = path.resolve(item.diskPath);
  const paths = own.map((file) => path.resolve(file));
  if (paths.includes(location)) return true;
  if (item.kind === 'file') return false;
  const holds = (name: string): boolean => existsSync(path.join(location, name));
  const isOutput = holds(CACHE_FOLDER) || ['results.json', 'gradebook.csv', 'feedback'].every(holds);
  if (isOutput && !holds('exercises')) return true;
  if (!paths.some((file) => file.startsWith(location + path.sep))) return false;
  const children = await Promise.all((await item.list()).map((child) => isOurs(child, own)));
  return children.every(Boolean);
}

function isUpload(item: Item): boolean {
  return (moodleUpload(item) ?? canvasUpload(item)) !== undefined;
}

function isKata({ name }: Item, { catalog }: ClassSource): boolean {
  return catalog.some(({ id }) => namesKata(withoutArchive(name), id));
}
