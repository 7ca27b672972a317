import { UsageError } from '../../text/usage-error.ts';
import type { Stop } from '../results/kata-result.ts';

/** A folder on disk, in a zip or made up of LMS files. Nothing is read until it is asked for. */
export interface Folder {
  kind: 'folder';
  name: string;
  diskPath?: string;
  /** In a zip: the unpacked size of all that it holds. */
  unpackedBytes?: number;
  /** Sorted by name, without the clutter that tools leave. */
  list(): Promise<Item[]>;
}

export interface File {
  kind: 'file';
  name: string;
  /** Set for a file on disk, so that a large zip need not be loaded whole. */
  diskPath?: string;
  size(): number;
  read(): Promise<Uint8Array>;
}

/** Something that is never opened, such as a link or a pipe. `why` follows its name in a sentence. */
interface Unusable {
  kind: 'unusable';
  name: string;
  why: string;
}

export type Item = Folder | File | Unusable;

export const LINK = 'is a symbolic link, and links are never followed';

/** Thrown where a hand-in cannot be read further. It is the hand-in's fault, not the grader's. */
export class Refusal extends UsageError {
  readonly stop: Stop;

  constructor(reason: 'unreadable' | 'over-limit', message: string) {
    super(message);
    this.stop = { status: reason === 'over-limit' ? 'aborted' : 'invalid', reason, message };
  }
}

export function folderOf(name: string, items: Item[]): Folder {
  return { kind: 'folder', name, list: async () => items.toSorted(byName) };
}

/** By code unit, so that the order is the same in every locale. */
export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}

/** Why a read failed, without the machine's paths. */
export function readFault(error: unknown): string {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === 'EACCES' || code === 'EPERM') return 'permission denied';
  return syscall && code ? code : message;
}
