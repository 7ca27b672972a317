import { posix } from 'node:path';
import { type Kata, loadCatalog } from '../catalog/catalog.ts';
import type { Limits } from '../results/schema.ts';
import { decodeText } from './decode-text.ts';
import { isEntry, isScript, isWork, namesKata } from './file-names.ts';
import { MB } from './over-limit.ts';
import { isServer } from './project/is-server.ts';
import { isPartOfApp } from './project-places.ts';
import { homeOf } from './read-kata-folder.ts';
import { readWork, withNotes } from './read-work.ts';
import { runsTestFiles, starterFiles } from './starter.ts';
import { placesLikeStarter } from './labs/places-like-starter.ts';
import { itemsOf, type Place } from './survey.ts';
import type { Files, Work } from './work.ts';

let knownIds: string[] | undefined;

/** When one kata is graded, code in no kata's folder is taken to be that kata's. */
export async function readLoneWork(
  places: Place[],
  projects: Place[],
  kata: Kata,
  limits: Limits,
): Promise<Work | undefined> {
  const scriptsIn = ({ content }: Place): string[] =>
    ('items' in content ? content.items : [])
      .map(({ name }) => name)
      .filter((name) => isScript(name) && isWork(name));
  const ids = (knownIds ??= loadCatalog().map(({ id }) => id));
  // Work that is filed by kata, or in a copy of the repository, has simply left this kata out.
  const isFiled = (place: Place): boolean =>
    place.name === '' ||
    (place.path !== '' &&
      ids.some((id) => namesKata(place.name, id)) &&
      !isPartOfApp(place, places, projects));
  if (places.some(isFiled)) return undefined;

  const withApp: Place[] = [];
  for (const place of places) if (await holdsApp(place, limits)) withApp.push(place);
  const withCode = places.filter((place) => scriptsIn(place).length > 0);
  const isAppOnTop = withApp[0]?.path === '';
  const choices = runsTestFiles(kata)
    ? [placesLikeStarter(places, kata)]
    : [isAppOnTop ? [] : projects, withApp, withCode];
  const [place, rival] = choices.find((some) => some.length > 0) ?? [];
  if (!place || !('folder' in place.content)) return undefined;
  if (rival && place.path !== '') {
    const message = `There is no folder named ${kata.id}, and both ${place.path} and ${rival.path} hold code. Put the work in ${homeOf(kata)}.`;
    return { refusal: { status: 'invalid', reason: 'several-versions', message } };
  }

  const notes: string[] = [];
  const work = await readWork(place.content.folder, kata, limits, (raw) => {
    if (runsTestFiles(kata)) return raw;
    return projects.includes(place) ? withStarterFiles(raw, kata) : complete(raw, kata, notes);
  });
  if ('refusal' in work) return withNotes(work, place.path ? [`The files in ${place.path} were read.`] : []);
  const graded = `Graded the files in ${place.path || 'the hand-in'}.`;
  return withNotes({ ...work, isUnfiled: true }, [graded, ...notes]);
}

/** Whether it has an App file that is not a backend's. */
async function holdsApp(place: Place, limits: Limits): Promise<boolean> {
  for (const item of itemsOf(place).filter(({ name }) => isEntry(name))) {
    try {
      if (item.kind !== 'file' || item.size() > limits.sizeMb * MB) return true;
      if (!isServer(item.name, decodeText(await item.read()))) return true;
    } catch {
      // Reading it as the work will say why it cannot be read.
      return true;
    }
  }
  return false;
}

/** A lone script is the entry whatever its name, and the starter supplies the files that it came with. */
function complete(raw: Files, kata: Kata, notes: string[]): Files {
  const starter = starterFiles(kata);
  const files = new Map(raw);
  const [only, ...others] = [...raw].filter(([path]) => isScript(path) && isWork(path));
  if (!only) return raw;
  if (others.length === 0 && !isEntry(only[0]) && !starter.has(only[0])) {
    const entry = `App${posix.extname(only[0])}`;
    files.delete(only[0]);
    files.set(entry, only[1]);
    notes.push(`${only[0]} was graded as ${entry}.`);
  }
  const keepsOwnEntry = [...files.keys()].some(isEntry) || ![...raw.keys()].some((path) => starter.has(path));
  return withStarterFiles(files, kata, '', keepsOwnEntry);
}

function withStarterFiles(raw: Files, kata: Kata, folder = 'src/', keepsOwnEntry = true): Files {
  const stem = (path: string): string => path.toLowerCase().replace(/\.[jt]sx?$/, '');
  const stems = new Set([...raw.keys()].map(stem));
  const files = new Map(raw);
  for (const [path, bytes] of starterFiles(kata)) {
    if (!stems.has(stem(folder + path)) && !(isEntry(path) && keepsOwnEntry)) files.set(folder + path, bytes);
  }
  return files;
}
