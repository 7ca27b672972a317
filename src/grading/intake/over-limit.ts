import { LIMIT_FLAGS } from '../results/limits.ts';
import type { Limits } from '../results/schema.ts';
import { Refusal } from './tree.ts';

export const MB = 1024 * 1024;

export function overFileLimit(what: 'files' | 'folders', limits: Limits): Refusal {
  return over(`The kata's folder holds more than ${limits.files} ${what}`, 'files');
}

export function overSizeLimit(path: string, limits: Limits): Refusal {
  return over(`With ${path}, the kata's files come to more than ${limits.sizeMb} MB`, 'sizeMb');
}

export function overZipLimit(name: string, limits: Limits): Refusal {
  return over(`Unpacked, ${name} would take more than ${limits.zipMb} MB`, 'zipMb');
}

function over(problem: string, limit: keyof Limits): Refusal {
  return new Refusal(
    'aborted',
    `${problem}. Remove what the kata does not need, or raise the limit with ${LIMIT_FLAGS[limit]}.`,
  );
}
