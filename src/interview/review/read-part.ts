import { MB } from '../../grading/intake/over-limit.ts';
import { type Folder, type Item, readFault } from '../../grading/intake/tree.ts';

/** The item at `names` below `folder`, if it is there. */
export async function itemAt(folder: Folder, ...names: string[]): Promise<Item | undefined> {
  let item: Item | undefined = folder;
  for (const name of names) {
    if (item?.kind !== 'folder') return undefined;
    const items: Item[] = await item.list().catch(() => []);
    item = items.find((child) => child.name === name);
  }
  return item;
}

/** A file of a hand-in, or the words that say why not: "is missing". Its size is checked before it is read. */
export async function readPart(item: Item | undefined, mostBytes: number): Promise<Uint8Array | string> {
  if (item?.kind === 'unusable') return item.why;
  if (item?.kind !== 'file') return 'is missing';
  try {
    if (item.size() <= mostBytes) return await item.read();
    return `is too large (${(item.size() / MB).toFixed(1)} MB)`;
  } catch (error) {
    return `could not be read (${readFault(error)})`;
  }
}
