import type { Patch } from './patch.ts';

const SPY = '@vitest/spy/dist/index.js';

export const VITEST_SPY: Patch[] = [
  {
    file: SPY,
    reason: 'Jest, and Vitest before version 4, let an arrow function stand for a class.',
    find: 'returnValue = Reflect.construct(implementation, args, new.target);',
    count: 1,
    replace:
      'returnValue = implementation.prototype ? Reflect.construct(implementation, args, new.target) : implementation.apply(this, args) ?? this;',
  },
  {
    file: SPY,
    reason: 'The tests see a mock as they left it, whatever the work does to it.',
    find: 'const mock = namedObject[name];',
    count: 1,
    replace: 'const mock = __view.mock(namedObject[name]);',
  },
  {
    file: SPY,
    reason: "A function of the work's with an `apply` of its own would be handed the recorded list.",
    find: 'implementation.apply(this, args)',
    count: 2,
    replace: 'Reflect.apply(implementation, this, args)',
  },
];
