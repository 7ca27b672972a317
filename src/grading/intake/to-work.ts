import type { Kata } from '../catalog/catalog.ts';
import { toReviewWork } from '../pull-request/review-work.ts';
import { cleanFiles } from './clean-files.ts';
import { findConflict } from './find-conflict.ts';
import { starterEntryOf } from './pick-app-file.ts';
import { pickEntry } from './pick-entry.ts';
import { folderAt } from './project/paths.ts';
import { readsTests, sameText, starterFiles } from './starter.ts';
import { toLabWork } from './labs/lab-work.ts';
import { toWrittenTests } from './labs/written-tests.ts';
import { Refusal } from './tree.ts';
import type { Files, Work } from './work.ts';

/** Decodes one kata's files and picks the entry to grade. */
export function toWork(raw: Files, kata: Kata): Work {
  try {
    if (kata.pullRequest) return toReviewWork(raw, kata);
    if (kata.lab) return toLabWork(raw, kata, kata.lab);
    return kata.testing ? toWrittenTests(raw, kata, kata.testing.subject) : toAppWork(raw, kata);
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.stop };
    throw error;
  }
}

function toAppWork(raw: Files, kata: Kata): Work {
  const files = cleanFiles(raw, readsTests(kata));
  const starter = starterFiles(kata);
  const picked = pickEntry(files, starter, kata.id);
  if ('status' in picked) return { refusal: picked };
  const { entry, project, passedOver, notes } = picked;
  for (const path of passedOver) files.delete(path);

  const conflict = findConflict(files, project, project.main ?? entry);
  if (conflict) return { refusal: conflict };
  const starterEntry = starterEntryOf(starter);
  // The starter's own App may be in a folder, such as src/.
  const [folder, inStarter] = [folderAt(entry), folderAt(starterEntry)];
  const root = folder.endsWith(inStarter) ? folder.slice(0, folder.length - inStarter.length) : folder;
  const untouched = [...starter].every(([path, bytes]) =>
    sameText(files.get(path === starterEntry ? entry : root + path), bytes),
  );
  return { files, entry, project, untouched, notes };
}
