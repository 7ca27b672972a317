/** A change made to a dependency as it is bundled. */
export interface Patch {
  /** The end of the file's path, from its package's folder on, with forward slashes. */
  file: string;
  /** Why it is needed. A patch for speed gives its gain, measured as docs/development.md says. */
  reason: string;
  find: string | RegExp;
  /** How many times the file holds `find`. */
  count: number;
  replace: string | ((found: string, ...groups: string[]) => string);
}

/** The install is at fault, and never the work: whatever needed the bundle gets no mark. */
export class PatchMisfit extends Error {
  constructor({ file, reason }: Patch, problem: string) {
    super(
      `A patch does not fit ${file}: ${problem}. The patch: "${reason}" Install the versions that react-katas pins, or update it in src/grading/bundle/patches/.`,
    );
  }
}

export function applyPatch(text: string, patch: Patch): string {
  const { find, count, replace } = patch;
  const found = typeof find === 'string' ? text.split(find).length - 1 : [...text.matchAll(find)].length;
  if (found !== count) throw new PatchMisfit(patch, `its count of matches is ${found}, not ${count}`);
  return text.replaceAll(find, replace as string);
}
