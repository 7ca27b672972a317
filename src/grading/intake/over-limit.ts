import { LIMIT_FLAGS, MOST_NESTING } from '../results/limits.ts';
import type { Limits } from '../results/schema.ts';
import { largestPart, type Weighed } from './bulk/largest-part.ts';
import { Refusal } from './tree.ts';

export const MB = 1024 * 1024;

export function overWorkLimit(limit: 'files' | 'sizeMb', limits: Limits, files: readonly Weighed[]): Refusal {
  const most = limit === 'files' ? `${limits.files} files` : `${limits.sizeMb} MB`;
  return over(`What the work uses comes to more than ${most}`, files, limit);
}

export function overZipLimit(name: string, limits: Limits, files: readonly Weighed[] = []): Refusal {
  return over(`Unpacked, ${name} would take more than ${limits.zipMb} MB`, files, 'zipMb');
}

export function overListingLimit(most: number, files: readonly Weighed[]): Refusal {
  return over(`The kata's folder holds more than ${most.toLocaleString('en')} files and folders`, files);
}

/** `parser` is for a script within the limits that the parser still cannot get through. */
export function overNestingLimit(
  limit: keyof typeof MOST_NESTING | 'parser',
  file: string,
  line?: number,
): Refusal {
  const problem = {
    levels: `is nested more than ${MOST_NESTING.levels.toLocaleString('en')} levels deep`,
    links: `chains more than ${MOST_NESTING.links.toLocaleString('en')} operators, calls or keywords`,
    parser: 'is too deeply nested to be read',
  }[limit];
  return new Refusal(
    'over-limit',
    `${file}${line ? `, at line ${line},` : ''} ${problem}. Flatten it, or remove the file if the kata does not need it.`,
  );
}

function over(problem: string, files: readonly Weighed[], limit?: keyof Limits): Refusal {
  const part = largestPart(files);
  const sentences = [
    `${problem}${part && `, and the largest part is ${part}`}.`,
    'Remove what the kata does not need.',
    ...(limit ? [`Whoever grades can also raise the limit, with ${LIMIT_FLAGS[limit]}.`] : []),
  ];
  return new Refusal('over-limit', sentences.join(' '));
}
