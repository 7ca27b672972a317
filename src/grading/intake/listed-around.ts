import { decodeText } from './decode-text.ts';
import { MB } from './over-limit.ts';
import { readJson } from './project/config-data.ts';
import { readPins } from './project/read-pins.ts';
import { isInside } from './project-places.ts';
import { itemsOf, type Place } from './survey.ts';
import type { Item } from './tree.ts';

/** The packages that each package.json above a place lists. */
export async function listedAround(inner: Place, all: readonly Place[]): Promise<string[]> {
  const manifests = all
    .filter((outer) => isInside(inner, outer))
    .flatMap(itemsOf)
    .filter(({ name }) => name.toLowerCase() === 'package.json');
  return (await Promise.all(manifests.map(namesIn))).flat();
}

async function namesIn(item: Item): Promise<string[]> {
  try {
    if (item.kind !== 'file' || item.size() > MB) return [];
    return [...readPins(readJson(decodeText(await item.read()), item.name)).keys()];
  } catch {
    // It is no part of the work, so a fault in it must not stop the grading.
    return [];
  }
}
