import { createHash } from 'node:crypto';

/** In characters of up to four bytes each, well inside every file system's 255 bytes. */
const LONGEST = 50;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])$/i;

/**
 * A file name for each id, without an extension, that is legal and distinct on every system. Ids that would
 * share a name all get a suffix drawn from the id, so that no name passes to a rival when the order changes.
 */
export function fileNames(ids: readonly string[], taken: readonly string[] = []): string[] {
  const stems = ids.map(stem);
  const uses = new Map<string, number>();
  for (const name of [...stems, ...taken]) uses.set(fold(name), (uses.get(fold(name)) ?? 0) + 1);
  return stems.map((name, index) => {
    if (uses.get(fold(name)) === 1 && !WINDOWS_DEVICE.test(name)) return name;
    let suffixed = name;
    do suffixed += `-${createHash('sha256').update(ids[index]!).digest('hex').slice(0, 6)}`;
    while (uses.has(fold(suffixed)));
    uses.set(fold(suffixed), 1);
    return suffixed;
  });
}

function stem(id: string): string {
  const words = id.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-');
  return Array.from(words).slice(0, LONGEST).join('').replace(/^-|-$/g, '') || 'student';
}

/** Windows and macOS take names that differ in letter case or Unicode form for the same. */
function fold(name: string): string {
  return name.normalize('NFKD').toLowerCase().toUpperCase();
}
