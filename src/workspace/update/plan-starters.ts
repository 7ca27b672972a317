import { statSync } from 'node:fs';
import path from 'node:path';
import type { FileMap } from '../file-set.ts';
import { listedKata } from '../papers.ts';
import { starterIn } from '../workspace-files.ts';
import type { Edition, ParcelNotes, Workspace } from './edition.ts';
import type { Changes, StarterNews } from './plan.ts';
import { isSame, readerOf } from './read-file.ts';
import { filesOf } from './work-files.ts';

/** Writes the starters of new katas, and replaces those that nobody has touched. */
export function planStarters(
  dir: string,
  workspace: Workspace,
  next: Edition,
  isTemplate: boolean,
  changes: Changes,
): StarterNews[] {
  return next.ids.flatMap((id): StarterNews[] => {
    // A kata that was written in this workspace hides the one that it carries.
    if (workspace.read(`graders/${id}/kata.json`)) {
      const isNews = ([name, bytes]: [string, Buffer]): boolean =>
        name.startsWith(`graders/${id}/`) &&
        ![workspace.read(name), workspace.latest.harness.get(name)].some((had) => isSame(had, bytes));
      if (![...next.harness].some(isNews)) return [];
      return [{ id, outcome: 'hidden' }];
    }
    const folder = path.join(dir, 'exercises', id);
    const [read, to, known] = [readerOf(folder), starterIn(next.harness, id), startersHad(workspace, id)];
    const write = (names: Iterable<string>): void => {
      for (const name of names) changes.set(`exercises/${id}/${name}`, to.get(name));
    };
    const from = isTemplate ? known.at(-1) : known[0];
    if (!from) {
      if (!isUntouched(folder, [new Map(), to])) return [{ id, outcome: 'occupied' }];
      write(differing(new Map(), to).filter((name) => !read(name)));
      return [];
    }
    const changed = differing(from, to);
    // A folder that is gone was deleted on purpose.
    if (changed.length === 0 || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
    if (isTemplate) return [{ id, outcome: 'waiting' }];

    const names = [...new Set([...known, to].flatMap((starter) => [...starter.keys()]))];
    const behind = names.filter((name) => !isSame(read(name), to.get(name)));
    if (isUntouched(folder, [...known, to])) {
      write(behind);
      return behind.length > 0 ? [{ id, outcome: 'replaced' }] : [];
    }
    // A lab's tests are the teacher's, so a mended one reaches those who have begun.
    const tests = (listedKata(next.harness, id).lab?.files ?? []).filter(
      (name) => behind.includes(name) && known.some((starter) => isSame(read(name), starter.get(name))),
    );
    write(tests);
    const left = changed.filter((name) => behind.includes(name) && !tests.includes(name));
    const only = (starter: FileMap): FileMap => new Map([...starter].filter(([name]) => left.includes(name)));
    return left.length + tests.length > 0
      ? [{ id, outcome: 'kept', tests, from: only(from), to: only(to) }]
      : [];
  });
}

/** Whether anyone has worked on a kata here. */
export function hasWork(dir: string, workspace: Workspace): boolean {
  return workspace.latest.ids.some((id) => {
    const folder = path.join(dir, 'exercises', id);
    return filesOf(folder).length > 0 && !isUntouched(folder, startersHad(workspace, id));
  });
}

/** What a template's parcel must note, so that a student who missed an update is still seen not to have begun. */
export function firstStarters(
  { unpacked, latest, parcel }: Workspace,
  next: Edition,
): ParcelNotes['firstStarters'] {
  const first = latest.ids
    .filter((id) => !unpacked.ids.includes(id))
    .map((id) => [id, starterIn(latest.harness, id)] as const)
    .filter(([id, starter]) => differing(starter, starterIn(next.harness, id)).length > 0)
    .map(
      ([id, starter]) =>
        [
          id,
          Object.fromEntries([...starter].map(([name, bytes]) => [name, bytes.toString('base64')])),
        ] as const,
    );
  return { ...Object.fromEntries(first), ...parcel?.firstStarters };
}

/** The starters that a kata's folder may have begun as, the likeliest first. */
function startersHad({ unpacked, latest, parcel }: Workspace, id: string): FileMap[] {
  const carried = ({ ids, harness }: Edition): FileMap[] =>
    ids.includes(id) ? [starterIn(harness, id)] : [];
  const first = Object.entries(parcel?.firstStarters[id] ?? {}).map(
    ([name, text]) => [name, Buffer.from(text, 'base64')] as const,
  );
  return [...carried(unpacked), ...(first.length > 0 ? [new Map(first)] : []), ...carried(latest)];
}

export function differing(from: FileMap, to: FileMap): string[] {
  return [...new Set([...from.keys(), ...to.keys()])].filter((name) => !isSame(from.get(name), to.get(name)));
}

/** File by file, so that an update which was cut short can be run again. */
function isUntouched(folder: string, starters: readonly FileMap[]): boolean {
  const read = readerOf(folder);
  const names = [...filesOf(folder), ...starters.flatMap((starter) => [...starter.keys()])];
  // Where letter case does not count, a file that a starter renames from app.tsx to App.tsx is read under both names.
  const fits = (name: string, starter: FileMap): boolean =>
    isSame(read(name), starter.get(name)) ||
    [...starter].some(
      ([other, bytes]) => other.toLowerCase() === name.toLowerCase() && isSame(read(name), bytes),
    );
  return names.every((name) => starters.some((starter) => fits(name, starter)));
}
