import type { Stop } from '../results/kata-result.ts';
import { isEntry } from './file-names.ts';
import { isServer } from './project/is-server.ts';
import { shallowest, textAt } from './project/paths.ts';
import { sameText } from './starter.ts';
import type { Files } from './work.ts';

interface AppFile {
  entry: string;
  /** It, or a file that the starter has beside it, differs from the starter. */
  isStarted: boolean;
  /** Copies of the starter's App that it was chosen over. */
  passedOver: string[];
  notes: string[];
}

export function starterEntryOf(starter: Files): string {
  return shallowest([...starter.keys()].filter(isEntry))[0] ?? 'App.tsx';
}

/** The App file that the student worked in, going by names alone. Nothing when there is none. */
export function pickAppFile(files: Files, starter: Files): AppFile | Stop | undefined {
  const starterEntry = starterEntryOf(starter);
  const isChanged = (path: string): boolean =>
    !sameText(files.get(path), starter.get(isEntry(path) ? starterEntry : path));
  const allEntries = [...files.keys()].filter(
    (path) => isEntry(path) && !isServer(path, textAt(files, path)),
  );
  const nearest = shallowest(allEntries);
  if (nearest[0] === undefined) return undefined;

  // While the starter's own files lie untouched, the work may be in a subfolder, such as src/.
  const isStarted = [...nearest, ...starter.keys()].some((path) => files.has(path) && isChanged(path));
  const changed = shallowest((isStarted ? nearest : allEntries).filter(isChanged));
  if (changed.length > 1) {
    const message = `There is more than one entry: ${changed.join(' and ')} each differ from the starter. Keep the one to grade, and delete or rename the rest.`;
    return { status: 'invalid', reason: 'several-versions', message };
  }

  const entry = changed[0] ?? nearest[0];
  const notes: string[] = [];
  const passedOver = nearest.filter((path) => path !== entry);
  if (changed.length === 1 && passedOver.length > 0) {
    notes.push(`Graded ${entry}, since ${passedOver.join(' and ')} is still the starter.`);
  } else if (entry.includes('/')) {
    notes.push(`Graded ${entry}, since the kata's folder has no App file of its own.`);
  }
  return { entry, isStarted: isStarted || changed.length > 0, passedOver, notes };
}
