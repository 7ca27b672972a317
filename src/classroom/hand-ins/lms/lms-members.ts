import { decodeText } from '../../../grading/intake/decode-text.ts';
import { isEntry, isScript, isArchive } from '../../../grading/intake/file-names.ts';
import { MB } from '../../../grading/intake/over-limit.ts';
import { byName, type Folder, type Item } from '../../../grading/intake/tree.ts';
import { groupBy } from '../../group-by.ts';
import type { Member, Notify } from '../../member.ts';
import { canvasUpload, withoutCopySuffix } from './canvas-upload.ts';
import { moodleUpload } from './moodle-upload.ts';
import type { Upload } from './upload.ts';

const TEST_STUDENT = /^(studenttest|teststudent)$/;

/** Gathers the uploads of a Canvas or Moodle download by student. `others` are named in neither's way. */
export function lmsMembers(
  items: readonly Item[],
  canvasIds: ReadonlySet<string>,
  notify: Notify,
): { members: Member[]; others: Item[] } {
  const uploads = withoutLookalikes(
    items.flatMap((item) => moodleUpload(item) ?? canvasUpload(item, canvasIds) ?? []),
  );
  const students = [...groupBy(uploads, ({ owner, ownerId }) => `${owner}/${ownerId}`).values()];
  const namesakes = groupBy(students, ([{ owner }]) => owner.toLowerCase());
  const members = students.flatMap((own): Member | [] => {
    const [{ owner, ownerId, student, isAnonymous }] = own;
    if (student.canvasId && TEST_STUDENT.test(owner) && !canvasIds.has(ownerId)) {
      notify("Canvas's Test Student was left out.");
      return [];
    }
    const attachment = own.find((upload) => upload.attachment)?.attachment;
    const id = namesakes.get(owner.toLowerCase())?.length === 1 ? owner : `${owner}_${ownerId}`;
    const kept = newestOfEachName(own, id, notify);
    return {
      id,
      student,
      ...(own.some(({ late }) => late) && { late: true }),
      ...(attachment && { canvasAttachment: String(attachment) }),
      ...(isAnonymous && { canvasAnonymousId: ownerId, unmatched: true }),
      item: folderOfUploads(id, kept),
    };
  });
  const taken = new Set(uploads.map(({ item }) => item));
  return { members, others: items.filter((item) => !taken.has(item)) };
}

/** `ada_2026_03_katas.zip` beside `bo_2026_03_katas.zip` holds a date: Canvas gives no two people one id. */
function withoutLookalikes(uploads: Upload[]): Upload[] {
  const byCanvasId = groupBy(uploads, ({ student }) => student.canvasId);
  return uploads.filter(
    ({ owner, student: { canvasId } }) =>
      canvasId === undefined || byCanvasId.get(canvasId)?.every((other) => other.owner === owner),
  );
}

/** Two Canvas downloads in one folder leave `App.tsx` beside `App-1.tsx`. */
function newestOfEachName(uploads: Upload[], id: string, notify: Notify): Upload[] {
  const nameOf = ({ item, fileName, attachment }: Upload): string =>
    // `kata-1.zip` and `kata-2.zip` may be two katas. If they are two versions of one, reading them says so.
    attachment && fileName
      ? (isArchive(fileName) ? fileName : withoutCopySuffix(fileName)).toLowerCase()
      : item.name;
  return [...groupBy(uploads, nameOf)].flatMap(([name, copies]) => {
    // `step-1.tsx` and `step-2.tsx` may well be two parts of one piece of work.
    const isOnlyCode = uploads.every((upload) => copies.includes(upload) || !isScript(upload.item.name));
    if (!(isEntry(name) || isArchive(name) || isOnlyCode)) return copies;
    const [newest, ...older] = copies.sort((a, b) => (b.attachment ?? 0) - (a.attachment ?? 0));
    for (const { item } of older) {
      notify(
        `${id} has two uploads of one file. The newer, ${newest.item.name}, was graded, and ${item.name} was not.`,
      );
    }
    return newest;
  });
}

function folderOfUploads(name: string, uploads: Upload[]): Folder {
  const sizes = uploads.map(({ item }) => (item.kind === 'folder' ? (item.unpackedBytes ?? 0) : 0));
  return {
    kind: 'folder',
    name,
    unpackedBytes: sizes.reduce((sum, size) => sum + size, 0),
    async list() {
      const items = new Map<string, Item>();
      for (const upload of uploads) {
        const { item, fileName } = upload;
        if (item.kind === 'folder') for (const child of await item.list()) items.set(child.name, child);
        else if (fileName) {
          const original = await originalName(fileName, upload, uploads);
          const free = [original, fileName].find((one) => !items.has(one)) ?? item.name;
          items.set(free, { ...item, name: free });
        } else {
          const why = `is ${item.name.endsWith('link.html') ? 'a link' : 'a text entry'}, not an upload`;
          items.set(item.name, { kind: 'unusable', name: item.name, why });
        }
      }
      return [...items.values()].sort(byName);
    },
  };
}

/** A `-1` is Canvas's, unless the student's own code imports the file by it. */
async function originalName(fileName: string, { attachment }: Upload, uploads: Upload[]): Promise<string> {
  const plain = attachment ? withoutCopySuffix(fileName) : fileName;
  if (plain === fileName) return fileName;
  const mention = `./${fileName.replace(/\.\w+$/, '')}`;
  for (const { item } of uploads) {
    if (item.kind !== 'file' || !isScript(item.name) || item.size() > MB) continue;
    if ((await item.read().then(decodeText, () => '')).includes(mention)) return fileName;
  }
  return plain;
}
