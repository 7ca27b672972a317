import { mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { removeTree, renameHeld, whenFree } from '../../disk/files.ts';
import type { Changes } from './plan.ts';
import { readerOf } from './read-file.ts';

/**
 * Makes all the changes, or none. Each file is replaced in one step and in order, so after a power cut none is half
 * written, and the same command finishes the job.
 */
export function writeChanges(dir: string, changes: Changes): void {
  if (changes.size === 0) return;
  const read = readerOf(dir);
  const undo: (() => void)[] = [];
  const makeFolder = (folder: string): void => {
    const made = mkdirSync(folder, { recursive: true });
    if (made) undo.push(() => removeTree(made));
  };
  makeFolder(path.join(dir, '.kata'));
  const swap = mkdtempSync(path.join(dir, '.kata', 'swap-'));
  // With a listener, Ctrl+C waits until this has ended.
  const wait = (): void => {};
  process.on('SIGINT', wait);
  try {
    // Removals come first: on Windows, app.tsx and the App.tsx that takes its place are one file.
    const steps = [...changes]
      .sort(([, a], [, b]) => Number(a !== undefined) - Number(b !== undefined))
      .map(([name, bytes], index) => {
        const [fresh, old, before] = [
          path.join(swap, `new-${index}`),
          path.join(swap, `old-${index}`),
          read(name),
        ];
        // A full disk shows here, before anything has changed.
        if (bytes) writeFileSync(fresh, bytes);
        if (before) writeFileSync(old, before);
        return { file: path.join(dir, name), fresh: bytes && fresh, old: before && old };
      });
    for (const { file, fresh, old } of steps) {
      makeFolder(path.dirname(file));
      if (fresh) renameHeld(fresh, file);
      else renameHeld(file, old!, file);
      undo.push(() => (old ? whenFree(() => renameSync(old, file)) : removeTree(file)));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  } finally {
    removeTree(swap);
    process.off('SIGINT', wait);
  }
}
