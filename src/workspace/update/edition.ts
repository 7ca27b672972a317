import * as z from 'zod';
import { LOCKFILE } from '../../grading/bundle/packages/locked-tree.ts';
import { decodeText } from '../../grading/intake/decode-text.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { FileMap } from '../file-set.ts';
import { idsIn, listedKata } from '../papers.ts';
import { untar } from '../tarball.ts';
import { parseWorkspaceFile, WORKSPACE_FILE } from '../workspace-file.ts';
import { TARBALL } from '../workspace-manifest.ts';
import { Lock, Manifest, mergedManifest } from './packages.ts';
import type { ReadFile } from './read-file.ts';

/** Where a template keeps the part of an update that each student's `npm start` unpacks. */
export const PARCEL = {
  tarball: 'vendor/update/react-katas.tgz',
  notes: 'vendor/update/update.json',
};

export const ParcelNotes = z.object({
  version: z.literal(1),
  /** The repository's first commit, by which a clone of it is known. */
  firstCommit: z
    .string()
    .regex(/^[\da-f]+$/)
    .optional(),
  manifest: Manifest,
  lock: Lock.optional(),
  /** By kata and file, in base64: starters that an earlier update put into git, and a later one changed. */
  firstStarters: z.record(z.string(), z.record(z.string(), z.base64())),
});
export type ParcelNotes = z.infer<typeof ParcelNotes>;

/** One state of a workspace's katas, graders and packages. */
export interface Edition {
  ids: string[];
  /** The package, and its files. */
  tarball: Buffer;
  harness: FileMap;
  manifest: Manifest;
  lock?: Lock;
}

export interface Workspace {
  read: ReadFile;
  /** What its package.json names. */
  unpacked: Edition;
  /** The same, or the parcel that is waiting. */
  latest: Edition;
  parcel?: ParcelNotes;
}

/** Reads a workspace, and runs nothing in it. `shown` names it in messages. */
export async function readWorkspace(read: ReadFile, shown: string): Promise<Workspace> {
  const fault = (what: string): UsageError =>
    new UsageError(
      `In "${shown}", ${what} Nothing was changed. Mend that file or get it again, then run the same command.`,
    );
  const about = parseWorkspaceFile(read(WORKSPACE_FILE) ?? Buffer.of());
  if (typeof about === 'string') throw fault(about);
  if (about.interview) {
    throw new UsageError(
      `"${shown}" is an interview pack, which keeps the terms that it was made with. Make a new pack, or name a workspace.`,
    );
  }

  function json<T>(name: string, schema: z.ZodType<T>): T {
    const bytes = read(name);
    if (!bytes) throw fault(`${name} is missing.`);
    try {
      const value: unknown = JSON.parse(decodeText(bytes));
      schema.parse(value);
      // Zod's copy would have its keys in another order.
      return value as T;
    } catch {
      throw fault(`${name} is damaged, or has a merge conflict.`);
    }
  }

  const unpack = async (name: string): Promise<Pick<Edition, 'ids' | 'tarball' | 'harness'>> => {
    const tarball = read(name);
    if (!tarball) throw fault(`${name} is missing.`);
    try {
      const harness = await untar(tarball);
      const carried = idsIn(harness);
      for (const id of carried) listedKata(harness, id);
      Manifest.parse(JSON.parse(String(harness.get('package.json'))));
      return {
        ids: [...new Set([...about.katas.filter((id) => carried.includes(id)), ...carried])],
        tarball,
        harness,
      };
    } catch {
      throw fault(`${name} is damaged.`);
    }
  };

  const unpacked: Edition = {
    ...(await unpack(TARBALL)),
    manifest: json('package.json', Manifest),
    lock: read(LOCKFILE) && json(LOCKFILE, Lock),
  };
  if (!read(PARCEL.tarball)) return { read, unpacked, latest: unpacked };
  const parcel = json(PARCEL.notes, ParcelNotes);
  const waiting = { ...(await unpack(PARCEL.tarball)), manifest: parcel.manifest, lock: parcel.lock };
  return { read, unpacked, parcel, latest: { ...waiting, manifest: mergedManifest(unpacked, waiting) } };
}
