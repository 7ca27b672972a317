import { Parser } from 'tar';
import { TARBALL } from '../../src/workspace/workspace-manifest.ts';

/** A workspace's files as text, with those in its tarball under `package/`. */
export async function unpacked(fileSet) {
  const files = new Map(fileSet.map(([name, content]) => [name, Buffer.from(content).toString()]));
  const reads = [];
  await new Promise((resolve, reject) => {
    const onReadEntry = (entry) =>
      reads.push(entry.concat().then((bytes) => files.set(entry.path, bytes.toString())));
    new Parser({ onReadEntry, strict: true })
      .on('end', resolve)
      .on('error', reject)
      .end(new Map(fileSet).get(TARBALL));
  });
  await Promise.all(reads);
  files.delete(TARBALL);
  return files;
}

/** The names of the files that hold `text`, however it is laid out. */
export function holding(files, text) {
  const squeeze = (words) => words.replace(/\s+/g, '');
  const wanted = squeeze(text);
  return [...files].filter(([, content]) => squeeze(content).includes(wanted)).map(([name]) => name);
}
