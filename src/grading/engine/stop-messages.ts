import type { CheckSpec } from '../catalog/manifest.ts';
import { LIMIT_FLAGS } from '../results/limits.ts';
import type { Limits } from '../results/schema.ts';
import type { Abort } from './ask-worker.ts';
import { HANG } from './time-limit.ts';

export function graderFault({ id }: CheckSpec, detail: string): string {
  return `The grader's check "${id}" broke, which is not your fault. Tell the kata's author: ${detail}`;
}

export function abortMessage(reason: Abort, { title }: CheckSpec, limits: Limits): string {
  const during = `The check "${title}"`;
  switch (reason) {
    case 'time':
      return `${during} ran for over ${limits.checkSeconds} s and was stopped (${LIMIT_FLAGS.checkSeconds}). Look for a loop that never ends, or promises or timers that keep starting more.`;
    case 'hung':
      return `${during} ${hungPhrase(limits.checkSeconds)}. Look for a loop that never ends, or a wait for something that never comes.`;
    case 'memory':
      return `${during} used over ${limits.memoryMb} MB of memory and was stopped (${LIMIT_FLAGS.memoryMb}). Look for a loop or a timer that keeps adding to something.`;
    case 'died':
      return `${during} ended the process that ran it. Look for code that takes a huge amount of memory at once, then grade again.`;
  }
}

/** What work did that hung, where it had this much processor time. */
export function hungPhrase(seconds: number): string {
  return `gave no answer in ${HANG * seconds} s, twice, and was stopped (${LIMIT_FLAGS.checkSeconds})`;
}

/** What a tool did, to follow its name. */
export function limitPhrase(reason: Abort, limits: Limits): string {
  if (reason === 'hung') return hungPhrase(limits.checkSeconds);
  return reason === 'time'
    ? `ran for over ${limits.checkSeconds} s and was stopped (${LIMIT_FLAGS.checkSeconds})`
    : `used over ${limits.memoryMb} MB of memory and was stopped (${LIMIT_FLAGS.memoryMb})`;
}
