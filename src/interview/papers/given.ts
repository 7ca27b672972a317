import * as z from 'zod';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { briefOf } from '../../grading/catalog/rules.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { sameText, wholeStarter } from '../../grading/intake/starter.ts';
import type { Files } from '../../grading/intake/work.ts';
import type { FileSet } from '../../workspace/file-set.ts';
import { WORKSPACE_FILE } from '../../workspace/workspace-file.ts';
import { RECORD } from '../record/events.ts';

/** The text of a pack's files as they were sent, by which the candidate's own words are told from ours. */
export const GIVEN_FILE = 'vendor/given.json';

/** What runs the pack. It is neither the candidate's work nor missed. */
export function isMachinery(path: string): boolean {
  const top = path.split('/')[0]!;
  return (
    ['vendor', RECORD.folder, WORKSPACE_FILE, 'package-lock.json'].includes(top) ||
    /^hand-in.*\.zip$/.test(path)
  );
}

/** Starters are not in it, since the kata has those. */
export function givenFile(pack: FileSet): FileSet[number] {
  const texts = pack
    .filter(([path]) => !isMachinery(path) && !/^exercises\/[^/]+\/(?!README\.md$)/.test(path))
    .map(([path, content]) => [path, Buffer.from(content).toString()]);
  return [GIVEN_FILE, JSON.stringify(Object.fromEntries(texts))];
}

/** Each file as it was sent, by its path in the pack. `stored` is the pack's GIVEN_FILE, which an older pack lacks. */
export function givenFiles(katas: readonly Kata[], stored: Uint8Array | undefined): Files {
  return new Map([
    ...katas.flatMap((kata) =>
      [...wholeStarter(kata), ['README.md', Buffer.from(briefOf(kata))] as const].map(
        ([name, bytes]) => [`exercises/${kata.id}/${name}`, bytes] as const,
      ),
    ),
    ...Object.entries(parseOr(z.record(z.string(), z.string()), stored, {})).map(
      ([path, text]) => [path, Buffer.from(text)] as const,
    ),
  ]);
}

/** An editor's line ends, encoding and indentation are no change. */
export function isAsGiven(bytes: Uint8Array, given: Uint8Array | undefined): boolean {
  if (!given) return false;
  return sameText(bytes, given) || sameText(Buffer.from(decodeText(bytes)), Buffer.from(decodeText(given)));
}

export function parseOr<Value>(
  shape: z.ZodType<Value>,
  bytes: Uint8Array | undefined,
  otherwise: Value,
): Value {
  try {
    return bytes ? shape.parse(JSON.parse(decodeText(bytes))) : otherwise;
  } catch {
    return otherwise;
  }
}

/** The task whose folder `path` is in, and the path within that folder; else the path as it is. */
export function placeOf(path: string, katas: readonly Kata[]): { kata?: Kata; name: string } {
  const kata = katas.find(({ id }) => path.startsWith(`exercises/${id}/`));
  return { kata, name: kata ? path.slice(`exercises/${kata.id}/`.length) : path };
}
