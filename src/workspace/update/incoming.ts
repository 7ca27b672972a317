import type { FileMap } from '../file-set.ts';
import { hasSolutions } from '../papers.ts';
import { editionOf, tarball } from '../tarball.ts';
import type { Edition, ParcelNotes } from './edition.ts';
import { withNeedsOf } from './packages.ts';
import type { ReadFile } from './read-file.ts';

/** What a workspace is to become. */
export interface Incoming {
  edition: Edition;
  /** From another workspace: the briefs and settings that its owner has edited. */
  edited?: ReadFile;
  /** The source's own, where the workspace takes its package as it is. */
  parcel?: ParcelNotes;
  /** The workspace's katas that the source lacks. */
  kept: string[];
}

/** The kata whose brief, grader or solution a file of the package is. */
export function kataOf(name: string): string | undefined {
  return /^(?:exercises|graders|solutions)\/([^/]+)\//.exec(name)?.[1];
}

/**
 * `offered` with `harness` as its package, and with what only the workspace has: katas, and their solutions. An update
 * takes nothing away.
 */
export async function keepingOwn(
  own: Edition,
  offered: Edition,
  harness: FileMap,
): Promise<Pick<Incoming, 'edition' | 'kept'>> {
  const ids = offered.ids.filter((id) => harness.has(`graders/${id}/kata.json`));
  const kept = own.ids.filter((id) => !ids.includes(id));
  const isOnlyOurs = (name: string): boolean => {
    const id = kataOf(name);
    if (name.startsWith('solutions/') && !hasNewSolutions) return true;
    // A private grader may import from a folder that is no kata's.
    return (
      id !== undefined && !harness.has(name) && (own.ids.includes(id) ? kept.includes(id) : kept.length > 0)
    );
  };
  const hasNewSolutions = hasSolutions(harness);
  const files = new Map([...harness, ...[...own.harness].filter(([name]) => isOnlyOurs(name))]);
  if (kept.length > 0) files.set('package.json', withNeedsOf(own.harness, harness));
  // The same bytes as the source's, so that git finds nothing to merge between the two.
  const isAsOffered = editionOf([...files]) === editionOf([...offered.harness]);
  const packed = isAsOffered ? offered.tarball : await tarball([...files]);
  return { kept, edition: { ...offered, ids: [...kept, ...ids], harness: files, tarball: packed } };
}
