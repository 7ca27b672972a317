import { type Kata, loadCatalog } from '../../catalog/catalog.ts';
import type { Limits } from '../../results/schema.ts';
import { decodeText } from '../decode-text.ts';
import { isScript, isWork, namesKata } from '../file-names.ts';
import { MB } from '../over-limit.ts';
import { isInside } from '../project-places.ts';
import { textAt } from '../project/paths.ts';
import { starterFiles } from '../starter.ts';
import type { Place } from '../survey.ts';
import type { File, Item } from '../tree.ts';

/** A project in a hand-in that began as a lab's starter. */
interface LabProject {
  place: Place;
  /** The other labs that it fits as well. */
  rivals: string[];
}

/** The text that opens a call of `test` or `it`, or of what their `each` gives. */
const TITLE = /(?:\btest|\bit|[)`])\(\s*(['"`])(.+?)\1\s*,/g;

const neighbours = new WeakMap<Kata, Kata[]>();

/** The projects that fit this lab, and are in no kata's folder. */
export async function findLab(places: Place[], lab: Kata, limits: Limits): Promise<LabProject[]> {
  const others =
    neighbours.get(lab) ??
    [...loadCatalog(), ...loadCatalog(lab.paths.root)].filter(({ id }) => id !== lab.id);
  neighbours.set(lab, others);
  const filed = places.filter(({ name }) => others.some(({ id }) => namesKata(name, id)));
  const found: LabProject[] = [];
  for (const place of places) {
    if (filed.some((outer) => outer === place || isInside(place, outer))) continue;
    if (!(await fits(place, lab, limits))) continue;
    const rivals = new Set<string>();
    for (const other of others) if (other.lab && (await fits(place, other, limits))) rivals.add(other.id);
    found.push({ place, rivals: [...rivals] });
  }
  return found;
}

/** It has the starter's scripts and one of its tests' titles: file names alone may be any project template's. */
async function fits({ content }: Place, lab: Kata, limits: Limits): Promise<boolean> {
  if (!('items' in content)) return false;
  const starter = starterFiles(lab);
  try {
    for (const path of starter.keys())
      if (isScript(path) && isWork(path) && !(await fileAt(content.items, path))) return false;
    for (const path of new Set(lab.checks.map(({ test }) => test!.file))) {
      const file = await fileAt(content.items, path);
      if (!file || file.size() > limits.sizeMb * MB) continue;
      const text = decodeText(await file.read());
      const titles = Array.from(textAt(starter, path).matchAll(TITLE), ([, , title]) => title!);
      if (titles.some((title) => text.includes(title))) return true;
    }
  } catch {
    // What cannot be read is not clearly anything.
  }
  return false;
}

async function fileAt(items: Item[], path: string): Promise<File | undefined> {
  const [first, ...rest] = path.toLowerCase().split('/');
  const item = items.find(({ name }) => name.toLowerCase() === first);
  if (rest.length === 0) return item?.kind === 'file' ? item : undefined;
  return item?.kind === 'folder' ? fileAt(await item.list(), rest.join('/')) : undefined;
}
