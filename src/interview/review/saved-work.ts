import type { Kata } from '../../grading/catalog/catalog.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import type { Folder, Item } from '../../grading/intake/tree.ts';
import type { Work } from '../../grading/intake/work.ts';
import type { Limits } from '../../grading/results/schema.ts';
import { contentHash, RECORD, type Save } from '../record/events.ts';
import { itemAt, readPart } from './read-part.ts';

/** The files of one save, rebuilt from the record; or the words that say why they cannot be. */
export async function savedWork(
  pack: Folder,
  save: Save,
  kata: Kata,
  limits: Limits,
): Promise<Work | string> {
  if (save.files.length > limits.files) return `it lists more than ${limits.files} files`;
  const byHash = await storeOf(pack);
  const files = new Map<string, Uint8Array>();
  let room = limits.sizeMb * MB;
  for (const [name, hash] of save.files) {
    const bytes = await readPart(byHash.get(hash), room);
    if (typeof bytes === 'string') return `the recorded ${name} ${bytes}`;
    if (contentHash(bytes) !== hash) return `the recorded ${name} was changed after it was saved`;
    files.set(name, bytes);
    room -= bytes.length;
  }
  return toWork(files, kata);
}

/** The record's files, by their hashes. */
export async function storeOf(pack: Folder): Promise<Map<string, Item>> {
  const store = await itemAt(pack, RECORD.folder, RECORD.files);
  const items = store?.kind === 'folder' ? await store.list().catch(() => []) : [];
  return new Map(items.map((item) => [item.name, item]));
}
