import type { Limits } from '../../results/schema.ts';
import type { Listed } from '../list-files.ts';
import { MB } from '../over-limit.ts';
import type { Weighed } from './largest-part.ts';

/** A project's media may be left empty, so only their names take room. */
const MOST_MEDIA = 5000;

export interface Excess {
  limit: 'files' | 'sizeMb';
  /** The files that count towards it. */
  weighed: Weighed[];
}

/** The limit that these files pass, if they pass any. */
export function excessOf(files: readonly Listed[], limits: Limits): Excess | undefined {
  const whole = files.filter(({ isMedia }) => !isMedia);
  const media = files.filter(({ isMedia }) => isMedia);
  const tooMany = whole.length > limits.files ? whole : media.length > MOST_MEDIA ? media : undefined;
  if (tooMany) return { limit: 'files', weighed: tooMany.map(({ path }) => [path, 1]) };
  if (whole.reduce((sum, { size }) => sum + size, 0) <= limits.sizeMb * MB) return undefined;
  return { limit: 'sizeMb', weighed: whole.map(({ path, size }) => [path, size]) };
}
