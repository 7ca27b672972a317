import * as z from 'zod';
import { briefUpTo } from '../../grading/catalog/brief-stages.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { briefOf } from '../../grading/catalog/rules.ts';
import { stageCount } from '../../grading/catalog/stages.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { sameText, wholeStarter } from '../../grading/intake/starter.ts';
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

/**
 * What each file may hold without the candidate's doing, by its path in the pack: a brief grows with each stage.
 * `stored` is the pack's GIVEN_FILE, which an older pack lacks.
 */
export function givenFiles(
  katas: readonly Kata[],
  stored: Uint8Array | undefined,
): Map<string, Uint8Array[]> {
  const given = new Map<string, Uint8Array[]>();
  const add = (path: string, content: string | Uint8Array): unknown =>
    given.set(path, [...(given.get(path) ?? []), Buffer.from(content)]);
  for (const [path, text] of Object.entries(parseOr(z.record(z.string(), z.string()), stored, {})))
    add(path, text);
  for (const kata of katas) {
    for (const [name, bytes] of wholeStarter(kata)) add(`exercises/${kata.id}/${name}`, bytes);
    for (let stage = 1; stage <= stageCount(kata); stage++)
      add(`exercises/${kata.id}/README.md`, kata.stages ? briefUpTo(briefOf(kata), stage) : briefOf(kata));
  }
  return given;
}

/** An editor's line ends, encoding and indentation are no change. */
export function isAsGiven(bytes: Uint8Array, versions: readonly Uint8Array[] = []): boolean {
  const decoded = (raw: Uint8Array): Uint8Array => Buffer.from(decodeText(raw));
  return versions.some((given) => sameText(bytes, given) || sameText(decoded(bytes), decoded(given)));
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
