import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { toWork } from '../../grading/intake/to-work.ts';
import type { FileSet } from '../../workspace/file-set.ts';
import { filesWithoutEnv, holdsEnv } from '../env-values.ts';
import { contentHash, parseEvent, RECORD, type Save } from './events.ts';

/** A pack's record as it is handed in: only the files that a save names, and no .env value, whoever recorded one. */
export function recordFiles(workspace: string, katas: readonly Kata[]): FileSet {
  const folder = path.join(workspace, RECORD.folder);
  const packed = new Map<string, Uint8Array>();

  function pack(save: Save, kata: Kata): Save {
    const saved = new Map(
      save.files.flatMap(([name, hash]) => {
        const file = path.join(folder, RECORD.files, hash);
        return existsSync(file) ? [[name, packed.get(hash) ?? readFileSync(file)] as const] : [];
      }),
    );
    const bare = [...saved.keys()].some(holdsEnv) ? filesWithoutEnv(saved, toWork(saved, kata), kata) : saved;
    const files = save.files.map(([name, recorded]): [string, string] => {
      const bytes = bare.get(name);
      const hash = bytes && holdsEnv(name) ? contentHash(bytes) : recorded;
      if (bytes) packed.set(hash, bytes);
      return [name, hash];
    });
    return { ...save, files };
  }

  const lines = decodeText(readFileSync(path.join(folder, RECORD.timeline)))
    .split('\n')
    .map((line) => {
      const event = parseEvent(line);
      if (event?.type !== 'save') return line;
      const kata = katas.find(({ id }) => id === event.kata);
      return kata ? JSON.stringify(pack(event, kata)) : line;
    });
  return [
    [`${RECORD.folder}/${RECORD.timeline}`, lines.join('\n')],
    ...Array.from(packed, ([hash, bytes]): FileSet[number] => [
      `${RECORD.folder}/${RECORD.files}/${hash}`,
      bytes,
    ]),
  ];
}
