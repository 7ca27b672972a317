import type { Kata } from '../../grading/catalog/catalog.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { listFiles } from '../../grading/intake/list-files.ts';
import { MB } from '../../grading/intake/over-limit.ts';
import { type Folder, folderOf, type Item, readFault } from '../../grading/intake/tree.ts';
import { WORKSPACE_FILE } from '../../workspace/workspace-file.ts';
import { itemAt, readPart } from '../review/read-part.ts';
import type { LeftOut } from '../survey-disk.ts';
import { PAPER_LIMITS } from './gather-papers.ts';
import { GIVEN_FILE, givenFiles, isAsGiven, isMachinery, parseOr, placeOf } from './given.ts';
import { LEFT_OUT_FILE, LeftOutList } from './left-out.ts';
import { type PaperKind, paperKind } from './paper-kinds.ts';

export interface Paper {
  path: string;
  kind: PaperKind;
  text: string;
  /** Where it is one of the pack's files: the texts that it can have had. */
  given: string[];
}

export interface Papers {
  papers: Paper[];
  /** What the candidate added or changed that is no paper that can be shown. Their code is among these. */
  others: LeftOut[];
  /** What stayed on the candidate's computer. */
  leftOut: LeftOut[];
  /** An earlier release made the pack. Its hand-in dropped tests and most notes, and named none. */
  isOld: boolean;
}

const NOT_TEXT = /\.(pdf|docx?|odt|rtf|png|jpe?g)$/i;
/** An earlier release's pack kept no copy of these, so a change to them cannot be told. */
const UNKNOWN_IN_OLD_PACK = /^((exercises\/([^/]+\/)?)?README\.md|package\.json|tsconfig\.json)$/;

/** Reads what a hand-in, or a pack's folder, holds beside the graded work. None of it is run. */
export async function readPapers(pack: Folder, katas: readonly Kata[]): Promise<Papers> {
  const part = async (path: string): Promise<Uint8Array | undefined> => {
    const bytes = await readPart(await itemAt(pack, ...path.split('/')), PAPER_LIMITS.eachMb * MB);
    return typeof bytes === 'string' ? undefined : bytes;
  };
  const [stored, told] = [await part(GIVEN_FILE), await part(LEFT_OUT_FILE)];
  const given = givenFiles(katas, stored);
  const isOld = !stored && !told && (await itemAt(pack, WORKSPACE_FILE)) !== undefined;
  const { items, unread } = await itemsIn(pack);
  const read: Papers = { papers: [], others: unread, leftOut: parseOr(LeftOutList, told, []), isOld };
  let room = 2 * PAPER_LIMITS.allMb * MB;
  for (const [path, item] of items) {
    if (isOld && UNKNOWN_IN_OLD_PACK.test(path)) continue;
    const { kata, name } = placeOf(path, katas);
    const kind = paperKind(name, kata !== undefined);
    const bytes =
      kind || given.has(path) ? await readPart(item, Math.min(room, PAPER_LIMITS.eachMb * MB)) : undefined;
    if (typeof bytes === 'string') {
      read.others.push({ path, why: bytes });
      continue;
    }
    room -= bytes?.length ?? 0;
    const sent = given.get(path) ?? [];
    if (bytes && isAsGiven(bytes, sent)) continue;
    const text = bytes && kind && !NOT_TEXT.test(path) ? decodeText(bytes) : undefined;
    if (kind && text !== undefined && !text.includes('\0'))
      read.papers.push({ path, kind, text, given: sent.map(decodeText) });
    else if (kind) read.others.push({ path, why: 'is not plain text, so open it in the hand-in' });
    else
      read.others.push({ path, why: kata ? 'is in no diff' : "is in no task's folder, and was not graded" });
  }
  return read;
}

async function itemsIn(pack: Folder): Promise<{ items: Map<string, Item>; unread: LeftOut[] }> {
  try {
    const top = (await pack.list()).filter(({ name }) => !isMachinery(name));
    const { files, unread } = await listFiles(folderOf('', top), true);
    // Intake takes a README at the top for a brief.
    const readme = top
      .filter(({ name }) => /^readme\.md$/i.test(name))
      .map((item) => [item.name, item] as const);
    return { items: new Map([...readme, ...files.map(({ path, file }) => [path, file] as const)]), unread };
  } catch (error) {
    return {
      items: new Map(),
      unread: [{ path: 'The hand-in', why: `could not be searched for notes (${readFault(error)})` }],
    };
  }
}
