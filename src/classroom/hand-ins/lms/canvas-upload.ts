import type { Item } from '../../../grading/intake/tree.ts';
import type { Upload } from './upload.ts';

const ANONYMOUS =
  /^(?<late>LATE_)?anon_(?<id>[A-Za-z0-9]+)_(?:(?<attachment>\d+)_(?<file>.+)|(?:text|link)\.html)$/;
const AFTER_NAME = /^(?<late>_LATE)?_(?<id>\d+)_(?:(?<attachment>\d+)_(?<file>.+)|(?:text|link)\.html)$/;
const NAME = /^[^\s.\p{Lu}]*$/u;

/** Reads `<name>[_LATE]_<userId>_<attachmentId>_<fileName>`. `knownIds` are the roster's Canvas ids. */
export function canvasUpload(item: Item, knownIds: ReadonlySet<string> = new Set()): Upload | undefined {
  if (item.kind === 'folder') return undefined;
  const anonymous = ANONYMOUS.exec(item.name)?.groups;
  if (anonymous)
    return { ...upload(item, `anon_${anonymous.id}`, anonymous), student: {}, isAnonymous: true };

  // A group's name and a file's name may both hold `_12_`, so a name can split in several ways.
  const readings = [...item.name.matchAll(/_/g)].flatMap(({ index }) => {
    const owner = item.name.slice(0, index);
    const parts = AFTER_NAME.exec(item.name.slice(index))?.groups;
    return parts && NAME.test(owner) ? [upload(item, owner, parts)] : [];
  });
  return (
    readings.find(({ ownerId }) => knownIds.has(ownerId)) ??
    readings.find(({ late }) => late) ??
    readings.find(({ ownerId, attachment = 0 }) => ownerId.length > 2 && attachment > Number(ownerId)) ??
    readings[0]
  );
}

/** Canvas numbers a name that is taken: `App-1.tsx`, `App-2.test.tsx`, `App.module-1.css`, or a UUID. */
export function withoutCopySuffix(fileName: string): string {
  return fileName.replace(/(?<=.)-(\d{1,2}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})(?=(\.\w+)+$)/i, '');
}

function upload(item: Item, name: string, parts: Record<string, string | undefined>): Upload {
  const { late, id = '', attachment, file } = parts;
  return {
    item,
    owner: name || id,
    ownerId: id,
    student: { canvasId: id },
    late: late !== undefined,
    fileName: file,
    attachment: Number(attachment ?? 0),
  };
}
