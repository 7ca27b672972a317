import { freeId } from '../member.ts';
import { fileNames } from '../output/file-names.ts';
import type { RosterRow } from '../roster/roster-row.ts';
import { rowFinder } from '../roster/row-finder.ts';
import { lastingName, shortName } from '../roster/row-names.ts';
import type { CollectedRepo } from './collected.ts';

/** Each row's entry: the one that an earlier run made for that student, or a new one in a folder that is nobody else's. */
export function assignFolders(
  rows: readonly RosterRow[],
  earlier: readonly CollectedRepo[],
): CollectedRepo[] {
  const students = rows.map((row) => lastingName(row.student) ?? shortName(row));
  const taken = new Set<string>();
  const names = rows.map((row) => freeId(shortName(row), taken));
  const find = rowFinder(rows);
  const isFoundBy = (claims: string, at: number): boolean => {
    const match = find({ id: claims });
    return !match.partial && match.rows.length === 1 && match.rows[0] === rows[at];
  };
  const usual = fileNames(names);
  // The roster may have gained or lost the column that a student was known by. Two emails are two students.
  const tests: ((entry: CollectedRepo, at: number) => boolean)[] = [
    ({ student }, at) => student === students[at] || isFoundBy(student, at),
    ({ folder }, at) => folder === usual[at] && !lastingName(rows[at]!.student),
  ];
  const own: (CollectedRepo | undefined)[] = rows.map(() => undefined);
  for (const fits of tests) {
    for (const at of rows.keys())
      own[at] ??= earlier.find((entry) => fits(entry, at) && !own.includes(entry));
  }
  const fresh = fileNames(
    names.filter((_, at) => !own[at]),
    earlier.map(({ folder }) => folder),
  );
  return own.map((entry, at) => ({
    folder: entry?.folder ?? fresh.shift()!,
    student: students[at]!,
    commit: entry?.commit,
  }));
}
