import type { Kata } from '../catalog/catalog.ts';
import { cleanFiles } from './clean-files.ts';
import { isEntry, isScript } from './file-names.ts';
import { findConflict } from './find-conflict.ts';
import { sameText, starterFiles } from './starter.ts';
import type { Files, Work } from './work.ts';

/** Decodes one kata's files and picks the entry to grade. */
export function toWork(raw: Files, kata: Kata): Work {
  const files = cleanFiles(raw);
  const starter = starterFiles(kata);
  const starterEntry = shallowest([...starter.keys()].filter(isEntry))[0] ?? 'App.tsx';
  const isChanged = (path: string): boolean =>
    !sameText(files.get(path), starter.get(isEntry(path) ? starterEntry : path));
  const allEntries = [...files.keys()].filter(isEntry);
  const nearest = shallowest(allEntries);
  if (nearest[0] === undefined) return noEntry(files);

  // While the starter's own files lie untouched, the work may be in a subfolder, such as src/.
  const isStarted = [...nearest, ...starter.keys()].some((path) => files.has(path) && isChanged(path));
  const changed = shallowest((isStarted ? nearest : allEntries).filter(isChanged));
  if (changed.length > 1) {
    const message = `There is more than one entry: ${changed.join(' and ')} each differ from the starter. Keep the one to grade, and delete or rename the rest.`;
    return { refusal: { status: 'invalid', message } };
  }

  const entry = changed[0] ?? nearest[0];
  const notes: string[] = [];
  const passedOver = nearest.filter((path) => path !== entry);
  for (const path of passedOver) files.delete(path);
  if (changed.length === 1 && passedOver.length > 0) {
    notes.push(`Graded ${entry}, since ${passedOver.join(' and ')} is still the starter.`);
  } else if (entry.includes('/')) {
    notes.push(`Graded ${entry}, since the kata's folder has no App file of its own.`);
  }

  const conflict = findConflict(files, entry);
  if (conflict) return { refusal: conflict };
  const base = entry.slice(0, entry.lastIndexOf('/') + 1);
  const untouched =
    !isChanged(entry) &&
    [...starter].every(([path, bytes]) => path === starterEntry || sameText(files.get(base + path), bytes));
  return { files, entry, untouched, notes };
}

function shallowest(paths: string[]): string[] {
  const depth = (path: string): number => path.split('/').length;
  const least = Math.min(...paths.map(depth));
  return paths.filter((path) => depth(path) === least);
}

function noEntry(files: Files): Work {
  const nearMisses = [...files.keys()].filter((path) => isScript(path) || /(^|\/)app\b|\.zip$/i.test(path));
  if (nearMisses.length === 0) {
    return {
      refusal: { status: 'missing', message: "The kata's folder has no App.tsx, and no other code." },
    };
  }
  const message = `The kata's folder has no App.tsx (or .jsx, .js, .ts). It holds ${nearMisses.slice(0, 5).join(', ')}. Put the component in a file named App.tsx.`;
  return { refusal: { status: 'invalid', message } };
}
