import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { distance } from 'fastest-levenshtein';
import type { Kata } from '../catalog/catalog.ts';
import type { Limits } from '../results/schema.ts';
import { isArchive, isEntry, isScript, isWork, namesKata } from './file-names.ts';
import { listedAround } from './listed-around.ts';
import { holdsEntry, isInside, isPartOfApp, projectPlaces } from './project-places.ts';
import { noFolder } from './read-kata-folder.ts';
import { readWork, withNotes } from './read-work.ts';
import { findLab } from './labs/find-lab.ts';
import { itemsOf, type Place, survey } from './survey.ts';
import { folderOf, type Item } from './tree.ts';
import { isAttempt, type Work } from './work.ts';

const TWO_VERSIONS = 'There are two versions of this kata';

/** One person's folder, zip or file. Each kata's files are read only when they are asked for. */
export interface HandIn {
  /** With `lone`, this is the only kata graded, so code outside any kata's folder counts as its work. */
  read(kata: Kata, options?: { lone: boolean }): Promise<Work>;
  /**
   * What may be work, but is in no folder named for one of `ids` and was not read as a lab's: App files, projects,
   * and loose code or links at the top.
   */
  strays(ids: readonly string[]): string[];
  /** The files that it holds, and the folders that were not looked into, in words. */
  contents(): string[];
}

export async function openHandIn(root: Item, limits: Limits): Promise<HandIn> {
  const isLooseFile = root.kind === 'file' && !isArchive(root.name);
  const { places, stopped } = await survey(isLooseFile ? folderOf(root.name, [root]) : root, limits);
  const projects = projectPlaces(places);
  const labs = new Set<Place>();

  async function find(kata: Kata, options?: { lone: boolean }): Promise<Work> {
    const named = places.filter(
      (place) => namesKata(place.name, kata.id) && !isPartOfApp(place, places, projects),
    );
    if (named.length > 0) {
      const work = await readBest(named, places, projects, kata, limits);
      const project = projects.find((outer) => named.every((place) => isInside(place, outer)));
      return project ? withinProject(work, project, named, kata, limits) : work;
    }
    if (options?.lone) {
      const { readLoneWork } = await import('./read-lone-work.ts');
      const work = await readLoneWork(places, projects, kata, limits);
      if (work) return isAttempt(work) ? work : (sealedPart(places) ?? work);
    }
    const found = kata.lab ? await findLab(places, kata, limits) : [];
    const clear = found.filter(({ rivals }) => rivals.length === 0).map(({ place }) => place);
    for (const place of clear) labs.add(place);
    if (clear.length > 0) {
      const work = await readBest(clear, places, projects, kata, limits);
      if ('refusal' in work) return work;
      const note = `Graded the project that is laid out like the starter of ${kata.id}.`;
      return withNotes({ ...work, isUnfiled: true }, [note]);
    }
    const doubts = found.map(
      ({ place, rivals }) =>
        `The project in ${place.path || 'the hand-in'} could be ${[kata.id, ...rivals].sort().join(' or ')}.`,
    );
    return sealedPart(places) ?? whyAbsent(places, kata, doubts[0]);
  }

  return {
    async read(kata, options) {
      const work = await find(kata, options);
      if (!stopped) return work;
      if (isAttempt(work)) return withNotes(work, [stopped]);
      const message = `${stopped} Hand in the work with less around it.`;
      return { refusal: { status: 'aborted', reason: 'search-stopped', message }, isOfHandIn: true };
    },
    strays(ids) {
      const filed = [...labs, ...places.filter(({ name }) => ids.some((id) => namesKata(name, id)))];
      const loose = places.filter(
        (place) => !filed.some((outer) => outer === place || isInside(place, outer)),
      );
      const files = loose.flatMap((place) =>
        itemsOf(place)
          .filter((item) => mayBeWork(item, place))
          .map(({ name }) => posix.join(place.path, name)),
      );
      const unfiled = loose.filter(
        (place) => projects.includes(place) && !filed.some((inner) => isInside(inner, place)),
      );
      return [...files, ...unfiled.map(({ path }) => path || 'The project')];
    },
    contents() {
      const opened = new Set(places.filter(({ content }) => 'items' in content).map(({ path }) => path));
      return places.flatMap((place) =>
        itemsOf(place).flatMap((item) => {
          const path = posix.join(place.path, item.name);
          if (item.kind === 'unusable') return `${path}, which ${item.why}`;
          return opened.has(path) ? [] : path + (item.kind === 'folder' ? '/' : '');
        }),
      );
    },
  };
}

function mayBeWork({ kind, name }: Item, { path }: Place): boolean {
  const code = name.replace(/\.txt$/i, '');
  return isEntry(code) || (path === '' && (kind === 'unusable' || (isScript(code) && isWork(code))));
}

async function readBest(
  named: Place[],
  all: Place[],
  projects: Place[],
  kata: Kata,
  limits: Limits,
): Promise<Work> {
  // An assignment's folder or zip is often named after the kata that it wraps.
  const isWrapper = (outer: Place): boolean =>
    !holdsEntry(outer) && !projects.includes(outer) && named.some((inner) => isInside(inner, outer));
  const places = named.filter((place) => !isWrapper(place));
  let best = Infinity;
  const copies: { path: string; work: Work }[] = [];
  // Rank decides among changed copies only: an untouched starter never hides work.
  for (const { path, rank, content } of places.toSorted((a, b) => a.rank - b.rank)) {
    if (rank > best) break;
    const work = 'folder' in content ? await readWork(content.folder, kata, limits) : content;
    const isRepeat = copies.some((copy) => isDeepStrictEqual(copy.work, work));
    if (!isRepeat) copies.push({ path, work });
    if (isAttempt(work)) best = rank;
    const [first, second] = copies.filter((copy) => isAttempt(copy.work));
    if (first && second) {
      const message = `${TWO_VERSIONS}: ${first.path} and ${second.path}. Keep the one to grade, and remove the other.`;
      return { refusal: { status: 'invalid', reason: 'several-versions', message } };
    }
  }
  const chosen = copies.find(({ work }) => isAttempt(work)) ?? copies[0];
  if (!chosen) return noFolder(kata);
  const sealed = isAttempt(chosen.work) ? undefined : sealedPart(all);
  if (sealed) return sealed;
  const other = places.find(
    (place) => place.path !== chosen.path && !place.path.startsWith(`${chosen.path}/`),
  );
  const strays = all.filter(({ name }) => name.startsWith('../')).slice(0, 3);
  const listed = await listedAround(
    places.find(({ path }) => path === chosen.path)!,
    all,
  );
  return withNotes({ ...chosen.work, ...(listed.length > 0 && { listedAround: listed }) }, [
    ...(other && chosen.path ? [`Graded ${chosen.path}, not the copy in ${other.path}.`] : []),
    ...strays.map(({ path }) => `${path} was left out: it points outside its folder in the zip.`),
  ]);
}

/** A kata's folder inside a project is graded through the project, if that is what its main file mounts. */
async function withinProject(
  alone: Work,
  project: Place,
  named: Place[],
  kata: Kata,
  limits: Limits,
): Promise<Work> {
  if (!('folder' in project.content)) return alone;
  const whole = await readWork(project.content.folder, kata, limits);
  const mounted =
    'entry' in whole && whole.project.main ? `${project.path}${project.path && '/'}${whole.entry}` : '';
  if (named.some(({ path }) => mounted.startsWith(`${path}/`))) return whole;
  return withNotes(alone, [
    `The project around this kata's folder mounts something else, so its main file, styles and settings were not used.`,
  ]);
}

/** The work may be in a part that could not be opened; calling it missing or not started would hide the cause. */
function sealedPart(places: Place[]): Work | undefined {
  for (const { path, content } of places) {
    const couldHoldIt = path === '' || isArchive(path) || /(^|\/)exercises$/i.test(path);
    if ('refusal' in content && couldHoldIt) return { ...content, isOfHandIn: true };
  }
  return undefined;
}

function whyAbsent(places: Place[], kata: Kata, doubt: string | undefined): Work {
  if (doubt) return withNotes(noFolder(kata, 'unfiled-work'), [doubt]);
  const misspelt = places.find(
    (place) => holdsEntry(place) && distance(place.name.toLowerCase(), kata.id) <= 2,
  );
  if (!misspelt) return noFolder(kata);
  return withNotes(noFolder(kata, 'misnamed-folder'), [
    `If ${misspelt.path || misspelt.name} is meant, rename it.`,
  ]);
}
