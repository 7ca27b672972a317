import type { Patch } from './patch.ts';

const WORKER = 'worker.js';

/** For the text that esbuild writes: its helpers tell `__shared` (engine/worker/harden.ts) what to freeze. */
export const ESBUILD_HELPERS: Patch[] = [
  {
    file: WORKER,
    reason: 'Reports each class and function as it is made.',
    find: /^var __name = .*$/gm,
    count: 1,
    replace: 'var __name = __shared.note;',
  },
  {
    file: WORKER,
    reason: 'Reports each module as it loads.',
    find: /^var (__esm|__commonJS) = /gm,
    count: 2,
    replace: 'var $1 = (body) => __shared.track($1Plain(body)), $1Plain = ',
  },
];
