import { cutLab } from '../../grading/intake/cutting/held-back.ts';
import { UsageError } from '../../text/usage-error.ts';
import { findHeld, heldTitles } from '../../workspace/leaks/find-held.ts';
import { searchedFile } from '../../workspace/leaks/searched-file.ts';
import { searchedStarter } from '../../workspace/leaks/searched-starter.ts';
import type { LabSides } from '../../workspace/hold-back/test-data.ts';
import type { Version } from './still-held.ts';

/**
 * Refuses where what was held back is now in a comment, or in a file that is no test. After this import nothing
 * would know to look for it.
 */
export function refuseUnheld(old: Version, next: Version, sides: LabSides): void {
  const cut = cutLab(next.starter, next.manifest);
  const known = new Set([...cut.pieces.map(({ text }) => text), ...heldTitles(next.manifest)]);
  const held = {
    pieces: cutLab(old.starter, old.manifest).pieces.filter(({ text }) => !known.has(text)),
    titles: heldTitles(old.manifest).filter((title) => !known.has(title)),
  };
  const { files } = searchedStarter(new Map([...next.starter, ...cut.files]), next.manifest, sides);
  const leak = findHeld(held, [...files, searchedFile('README.md', sides.brief, false)]);
  if (!leak) return;
  throw new UsageError(
    `${leak.name} holds ${leak.what}, where it could not be held back, so nothing was imported. ` +
      `Delete that, or make it a test again; a skipped test stays held back. To hand it out, first take "edge" off in graders/${next.manifest.id}/kata.json.`,
  );
}
