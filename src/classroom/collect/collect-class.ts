import { existsSync, readdirSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { readFault } from '../../grading/intake/tree.ts';
import { jsonText } from '../../reports/json.ts';
import { UsageError } from '../../text/usage-error.ts';
import { freeId } from '../member.ts';
import { fileNames } from '../output/file-names.ts';
import { renameHeld } from '../../disk/rename-held.ts';
import type { Roster } from '../roster/read-roster.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { lastingName, shortName } from '../roster/row-names.ts';
import { gitAddress } from './address.ts';
import { collectOne } from './collect-one.ts';
import { COLLECTED, type Entry, readCollected } from './collected.ts';

export interface Collection {
  roster: Roster;
  out: string;
  deadlineOf(row: RosterRow): Date | undefined;
  jobs: number;
  seconds: number;
  kataIds: readonly string[];
  onDone(entry: Entry, done: number): void;
}

const MIRRORS = '.kata-git';
const UNFINISHED = 'Collecting was stopped before it reached this repository.';

/** Brings in every student's repository, several at a time. A fault in one costs nobody else. */
export async function collectClass(collection: Collection): Promise<Entry[]> {
  const { roster, seconds, kataIds } = collection;
  const out = path.resolve(collection.out);
  if (!roster.rows.some(({ repository }) => repository)) {
    throw new UsageError(
      `The roster "${roster.file}" gives no addresses. Add a "Repository" column. ${roster.columnWords}`,
    );
  }
  const earlier = readCollected(out)?.students;
  if (!earlier && readdirSync(out).some((name) => !name.startsWith('.'))) {
    throw new UsageError(
      `--out "${collection.out}" holds files that were not collected. Name a new or empty folder.`,
    );
  }
  const taken = new Set<string>();
  const folders = fileNames(roster.rows.map((row) => freeId(shortName(row), taken)));
  const written = new Map(earlier?.filter(({ commit }) => commit).map((entry) => [entry.folder, entry]));
  for (const folder of written.keys()) {
    if (!folders.includes(folder)) await rm(path.join(out, folder), { recursive: true, force: true });
  }
  // After the removal, since `ada` is also `Ada` on most disks.
  const isTeachers = folders.map((folder) => !written.has(folder) && existsSync(path.join(out, folder)));
  // A commit beside a problem says that the folder is ours, and may be out of date.
  const entries = roster.rows.map((row, at): Entry => {
    return {
      folder: folders[at]!,
      student: lastingName(row.student) ?? shortName(row),
      commit: isTeachers[at] ? undefined : 'unknown',
      problem: UNFINISHED,
    };
  });
  const save = async (): Promise<void> => {
    const part = path.join(out, `.${COLLECTED}`);
    await writeFile(part, jsonText({ version: 1, students: entries }));
    await renameHeld(part, path.join(out, COLLECTED));
  };
  await save();

  const outcomeOf = async (row: RosterRow, folder: string): Promise<Partial<Entry>> => {
    const failed = (problem: string): Partial<Entry> => ({ commit: written.get(folder)?.commit, problem });
    const cell = row.repository ?? groupRepository(row, roster.rows);
    if (!cell) return failed('The roster gives no repository.');
    const address = gitAddress(cell, path.dirname(roster.file));
    if (!address) return failed("The roster's Repository cell is not an https or ssh address, or a path.");
    const job = { address, gitDir: path.join(out, MIRRORS, `${folder}.git`), dir: path.join(out, folder) };
    const choice = { before: collection.deadlineOf(row), kataIds, earlier: written.get(folder)?.commit };
    return collectOne({ ...job, ...choice, seconds }).catch((error: unknown) => {
      if (error instanceof UsageError) throw error;
      return failed(`The repository could not be collected: ${readFault(error)}.`);
    });
  };
  const queue = roster.rows.entries();
  let done = 0;
  const lane = async (): Promise<void> => {
    for (const [at, row] of queue) {
      const { folder, student } = entries[at]!;
      const outcome = isTeachers[at]
        ? { notes: ['This folder was put there by hand, so it was kept, and nothing was fetched.'] }
        : await outcomeOf(row, folder);
      entries[at] = { folder, student, ...outcome };
      collection.onDone(entries[at], ++done);
    }
  };
  await Promise.all(Array.from({ length: collection.jobs }, lane));
  await save();
  return entries;
}

/** A group often lists its one repository beside one member. */
function groupRepository({ student: { group } }: RosterRow, rows: readonly RosterRow[]): string | undefined {
  const mates = rows.filter(({ student }) => group && student.group === group);
  const [only, other] = new Set(mates.flatMap(({ repository }) => repository ?? []));
  return other ? undefined : only;
}
