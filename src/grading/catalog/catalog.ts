import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { didYouMean } from '../../text/did-you-mean.ts';
import { inert } from '../../text/inert.ts';
import { kataCommand } from '../../text/kata-command.ts';
import { UsageError } from '../../text/usage-error.ts';
import type { Manifest } from './manifest.ts';
import { readManifest } from './read-manifest.ts';
import { findWorkspace, PACKAGE_ROOT } from './roots.ts';
import { OPEN_TRACKS, TRACKS } from './tracks.ts';
import { gradersRoot } from './trust.ts';

export interface Kata extends Manifest {
  /** Absolute paths. `solution` does not exist where solutions were left out. */
  paths: {
    /** The package or workspace that defines the kata. */
    root: string;
    /** `exercises/<id>/README.md` */
    brief: string;
    /** `exercises/<id>/LESSON.md`, which a kata need not have. */
    lesson: string;
    /** `graders/<id>/`, which holds kata.json and grader.test.tsx. */
    grader: string;
    /** `graders/<id>/starter/`: the starter as shipped, whatever became of `exercises/`. */
    starter: string;
    /** `solutions/<id>/` */
    solution: string;
  };
}

/** Private tracks come last. */
function placeOf({ track }: Kata): number {
  return TRACKS.has(track) ? [...TRACKS.keys()].indexOf(track) : TRACKS.size;
}

export function isShipped({ paths }: Kata): boolean {
  return paths.root === PACKAGE_ROOT;
}

const broken = new Map<string, { error: UsageError; track?: string }>();

/**
 * The workspace's private katas and the package's, in teaching order. A private id or track hides our kata of that
 * name. `workspace` must be the user's own.
 */
export function loadCatalog(workspace: string = gradersRoot(findWorkspace())): Kata[] {
  const own = workspace === PACKAGE_ROOT ? [] : readKatas(workspace);
  const taken = new Set(own.flatMap(({ id, track }) => [id, track]));
  return [...own, ...readKatas(PACKAGE_ROOT).filter(({ id }) => !taken.has(id))].sort(
    (a, b) =>
      placeOf(a) - placeOf(b) ||
      a.track.localeCompare(b.track, 'en') ||
      a.order - b.order ||
      a.id.localeCompare(b.id, 'en'),
  );
}

/** The katas that `names` pick, in catalog order. A name is an id, a track, or a comma list of those. */
export function selectKatas(catalog: readonly Kata[], names: readonly string[]): Kata[] {
  const wanted = names.flatMap((list) => list.split(',')).map((name) => name.trim().toLowerCase());
  for (const [id, { error, track }] of broken)
    if (wanted.some((name) => name === id || name === track)) throw error;
  const known = [...new Set(catalog.flatMap(({ id, track }) => [id, track]))];
  const unknown = wanted.find((name) => name !== '' && !known.includes(name));
  if (unknown !== undefined) {
    throw new UsageError(
      `There is no kata or track "${unknown}".${didYouMean(unknown, known)} To see them all: ${kataCommand('list')}`,
    );
  }
  const named = new Set(wanted.flatMap((name) => katasNamed(catalog, name)));
  const picked = catalog.filter((kata) => named.has(kata));
  if (picked.length === 0)
    throw new UsageError(`The list of katas is empty. To see them all: ${kataCommand('list')}`);
  return picked;
}

function katasNamed(catalog: readonly Kata[], name: string): Kata[] {
  const all = catalog.filter(({ id, track }) => id === name || track === name);
  const own = all.filter((kata) => !isShipped(kata));
  return own.length > 0 && !OPEN_TRACKS.includes(name) ? own : all;
}

function readKatas(root: string): Kata[] {
  const graders = path.join(root, 'graders');
  if (!existsSync(graders)) return [];
  return readdirSync(graders)
    .filter((id) => existsSync(path.join(graders, id, 'kata.json')))
    .flatMap((id) => unlessBroken(path.join(graders, id, 'kata.json'), id))
    .map(({ id, ...manifest }) => ({
      id,
      ...manifest,
      paths: {
        root,
        brief: path.join(root, 'exercises', id, 'README.md'),
        lesson: path.join(root, 'exercises', id, 'LESSON.md'),
        grader: path.join(graders, id),
        starter: path.join(graders, id, 'starter'),
        solution: path.join(root, 'solutions', id),
      },
    }));
}

/** A kata whose kata.json cannot be used is left out with a warning, and refused where it, or its track, is named. */
function unlessBroken(file: string, id: string): Manifest[] {
  try {
    const manifest = readManifest(file, id);
    broken.delete(id);
    return [manifest];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    if (!broken.has(id))
      console.error(
        inert(
          `graders/${id}/kata.json cannot be used, so that kata is left out. To see why: ${kataCommand(`verify ${id}`)}`,
        ),
      );
    broken.set(id, { error, track: /"track"\s*:\s*"([^"]*)"/.exec(readFileSync(file, 'utf8'))?.[1] });
    return [];
  }
}
