import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import pMap from 'p-map';
import writeFileAtomic from 'write-file-atomic';
import { whenFree } from '../../disk/files.ts';
import { readFault } from '../../grading/intake/tree.ts';
import { jsonText } from '../../reports/json.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { Roster } from '../roster/read-roster.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { gitAddress } from '../../workspace/git/address.ts';
import { assignFolders } from './assign-folders.ts';
import { collectOne } from './collect-one.ts';
import { COLLECTED, type CollectedRepo, readCollected } from './collected.ts';

interface Collection {
  roster: Roster;
  out: string;
  deadlineOf(row: RosterRow): Date | undefined;
  jobs: number;
  seconds: number;
  kataIds: readonly string[];
  onDone(entry: CollectedRepo, done: number): void;
}

const MIRRORS = '.kata-git';
const UNFINISHED = 'Collecting was stopped before it reached this repository.';

/**
 * Brings in every student's repository, several at a time. A fault in one costs nobody else.
 * `others` are from earlier runs and not on this roster, and are left as they are.
 */
export async function collectClass(
  collection: Collection,
): Promise<{ entries: CollectedRepo[]; others: CollectedRepo[] }> {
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
  const assigned = assignFolders(roster.rows, earlier ?? []);
  const others = earlier?.filter(({ folder }) => !assigned.some((one) => one.folder === folder)) ?? [];
  const isTeachers = assigned.map(({ folder, commit }) => !commit && existsSync(path.join(out, folder)));
  // A commit beside a problem says that the folder is ours, and may be out of date.
  const entries = assigned.map((entry, at): CollectedRepo => ({
    ...entry,
    commit: isTeachers[at] ? undefined : (entry.commit ?? 'unknown'),
    problem: UNFINISHED,
  }));
  const save = (): void => {
    const text = jsonText({ version: 1, students: [...entries, ...others] });
    whenFree(() => writeFileAtomic.sync(path.join(out, COLLECTED), text, { fsync: false }));
  };
  save();

  const outcomeOf = async (
    row: RosterRow,
    { folder, commit }: CollectedRepo,
  ): Promise<Partial<CollectedRepo>> => {
    const failed = (problem: string): Partial<CollectedRepo> => ({ commit, problem });
    const cell = row.repository ?? groupRepository(row, roster.rows);
    if (!cell) return failed('The roster gives no repository.');
    const address = gitAddress(cell, path.dirname(roster.file));
    if (!address) return failed("The roster's Repository cell is not an https or ssh address, or a path.");
    const job = { address, gitDir: path.join(out, MIRRORS, `${folder}.git`), dir: path.join(out, folder) };
    const choice = { before: collection.deadlineOf(row), kataIds, earlier: commit };
    return collectOne({ ...job, ...choice, seconds }).catch((error: unknown) => {
      if (error instanceof UsageError) throw error;
      return failed(`The repository could not be collected: ${readFault(error)}.`);
    });
  };
  let done = 0;
  const collectRow = async (row: RosterRow, at: number): Promise<void> => {
    const { folder, student } = entries[at]!;
    const outcome = isTeachers[at]
      ? { notes: ['This folder was put there by hand, so it was kept, and nothing was fetched.'] }
      : await outcomeOf(row, assigned[at]!);
    entries[at] = { folder, student, ...outcome };
    save();
    collection.onDone(entries[at], ++done);
  };
  await pMap(roster.rows, collectRow, { concurrency: collection.jobs });
  return { entries, others };
}

/** A group often lists its one repository beside one member. */
function groupRepository({ student: { group } }: RosterRow, rows: readonly RosterRow[]): string | undefined {
  const mates = rows.filter(({ student }) => group && student.group === group);
  const [only, other] = new Set(mates.flatMap(({ repository }) => repository ?? []));
  return other ? undefined : only;
}
