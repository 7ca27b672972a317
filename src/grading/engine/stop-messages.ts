import type { CheckSpec } from '../catalog/manifest.ts';
import { LIMIT_FLAGS } from '../results/limits.ts';
import type { Limits } from '../results/schema.ts';

export function graderFault({ id }: CheckSpec, detail: string): string {
  return `The grader's check "${id}" broke, which is not your fault. Tell the kata's author: ${detail}`;
}

export function abortMessage(
  reason: 'time' | 'memory' | 'died',
  { title }: CheckSpec,
  limits: Limits,
): string {
  const during = `The check "${title}"`;
  switch (reason) {
    case 'time':
      return `${during} ran for over ${limits.checkSeconds} s and was stopped (${LIMIT_FLAGS.checkSeconds}). Look for a loop that never ends, or promises or timers that keep starting more.`;
    case 'memory':
      return `${during} used over ${limits.memoryMb} MB of memory and was stopped (${LIMIT_FLAGS.memoryMb}). Look for a loop or a timer that keeps adding to something.`;
    case 'died':
      return `${during} ended the process that ran it. Look for code that takes a huge amount of memory at once, then grade again.`;
  }
}

/** Follows the words "Sass, compiling a.scss,". */
export function styleAbortMessage(reason: 'time' | 'memory' | 'died', limits: Limits): string {
  return `${limitPhrase(reason, limits)}. Look for a loop that never ends, in the styles or in their config.`;
}

/** What a tool did, to follow its name. */
export function limitPhrase(reason: 'time' | 'memory' | 'died', limits: Limits): string {
  return reason === 'time'
    ? `ran for over ${limits.checkSeconds} s and was stopped (${LIMIT_FLAGS.checkSeconds})`
    : `used over ${limits.memoryMb} MB of memory and was stopped (${LIMIT_FLAGS.memoryMb})`;
}
