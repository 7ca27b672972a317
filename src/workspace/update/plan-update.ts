import { LOCKFILE } from '../../grading/bundle/packages/locked-tree.ts';
import { LAUNCHER } from '../launcher.ts';
import { template } from '../papers.ts';
import { editionOf } from '../tarball.ts';
import { WORKSPACE_FILE, WORKSPACE_VERSION } from '../workspace-file.ts';
import { TARBALL } from '../workspace-manifest.ts';
import { type Edition, PARCEL, type ParcelNotes, type Workspace } from './edition.ts';
import { firstCommits } from './history.ts';
import type { Incoming } from './incoming.ts';
import { jsonLike, mergedLock, mergedManifest, withLauncher } from './packages.ts';
import type { Changes, PaperNews, StarterNews } from './plan.ts';
import { planPapers } from './plan-papers.ts';
import { firstStarters, planStarters } from './plan-starters.ts';
import { isSame } from './read-file.ts';
import { mentionsIn } from './work-files.ts';

/** Marks the teacher's own copy of a template. Git ignores it, so no student's has it. */
export const TEMPLATE_MARK = '.kata/template';

export interface Plan {
  changes: Changes;
  papers: PaperNews[];
  starters: StarterNews[];
}

/**
 * Git can merge a teacher's commit only if it leaves alone what students change: the starters, the dependencies, the
 * lockfile, and so the tarball that the lockfile names. A template therefore gets those in a parcel, and each student's
 * copy unpacks it: that is the update without `incoming`.
 */
export function planUpdate(
  dir: string,
  workspace: Workspace,
  incoming: Incoming | undefined,
  isTemplate: boolean,
): Plan {
  const { read, unpacked, latest, parcel } = workspace;
  const next = incoming?.edition ?? latest;
  const changes: Changes = new Map();
  const setJson = (name: string, old: unknown, value: unknown): void => {
    if (JSON.stringify(old) !== JSON.stringify(value)) changes.set(name, jsonLike(read(name), value));
  };
  const isNewTo = (old: Edition): boolean => editionOf([...old.harness]) !== editionOf([...next.harness]);

  changes.set(TEMPLATE_MARK, isTemplate ? Buffer.from('Students pull from this repository.\n') : undefined);
  const starters = planStarters(dir, workspace, next, isTemplate, changes);
  const papers = incoming ? planPapers(workspace, next, incoming.edited, changes) : [];
  if (incoming) {
    changes.set(LAUNCHER, Buffer.from(template(next.harness, 'launcher.js')));
    changes.set(
      WORKSPACE_FILE,
      jsonLike(read(WORKSPACE_FILE), { version: WORKSPACE_VERSION, katas: next.ids }),
    );
  }
  // A student's parcel is replaced too, or the next start would go back to it.
  if ((isTemplate || parcel) && isNewTo(latest)) {
    const notes: ParcelNotes = (!isTemplate && incoming?.parcel) || {
      version: 1,
      firstCommit: isTemplate ? firstCommits(dir).at(-1) : undefined,
      manifest: next.manifest,
      lock: next.lock,
      firstStarters: firstStarters(workspace, next),
    };
    changes.set(PARCEL.notes, jsonLike(undefined, notes)).set(PARCEL.tarball, next.tarball);
  }
  if (isTemplate) setJson('package.json', unpacked.manifest, withLauncher(unpacked.manifest));
  else {
    const manifest = mergedManifest(unpacked, next, mentionsIn(dir));
    setJson('package.json', unpacked.manifest, manifest);
    if (isNewTo(unpacked)) {
      const lock = mergedLock(unpacked, next, manifest, next.tarball);
      if (lock) setJson(LOCKFILE, unpacked.lock, lock);
      // Last, since the old one tells what is untouched.
      changes.set(TARBALL, next.tarball);
    }
  }
  for (const [name, bytes] of changes) if (isSame(read(name), bytes)) changes.delete(name);
  return { changes, papers, starters };
}
