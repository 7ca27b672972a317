import type { Model } from 'react-katas/kit';
import { Toasts } from './page.tsx';

const places = ({ shown }: Toasts): number[] => [...shown.keys()];
const hasAny = ({ queue }: Toasts): boolean => queue.length > 0;

export const model: Model<Toasts> = {
  steps: 30,
  stories: [
    ['raise', 'hover', 'focus', 'leave', 'waitLong', 'hover', 'blur', 'waitLong', 'leave', 'waitLong'],
    ['raiseLasting', 'focus', 'waitLong', 'dismissFocused', 'wait', 'wait', 'wait'],
  ],
  start: (context) => Toasts.open(context),
  moves: {
    raise: { under: 'shows', run: (toasts, choose) => toasts.raise([choose([3000, undefined, 7000])]) },
    raiseMany: {
      under: 'queues',
      when: ({ queue }) => queue.length < 4,
      run: (toasts) => toasts.raise([4000, 2000, undefined]),
    },
    raiseLasting: {
      under: 'queues',
      most: 0,
      run: (toasts) => toasts.raise([20_000, 20_000, 20_000, 4000]),
    },
    wait: {
      under: 'expires',
      when: hasAny,
      run: (toasts, choose) => toasts.expectAfter(choose([1300, 2400, 700])),
    },
    waitLong: { under: 'expires', when: hasAny, most: 4, run: (toasts) => toasts.expectAfter(5500) },
    dismiss: {
      under: 'dismisses',
      when: hasAny,
      run: (toasts, choose) => toasts.dismiss(choose(places(toasts))),
    },
    dismissFocused: {
      under: 'queues',
      when: ({ focused }) => focused,
      most: 0,
      run: (toasts) => toasts.dismiss(toasts.shown.indexOf(toasts.focused!), 'without the pointer'),
    },
    hover: {
      under: 'pauses-on-hover',
      when: hasAny,
      run: (toasts, choose) => toasts.hover(choose(places(toasts))),
    },
    leave: { under: 'pauses-on-hover', when: ({ hovered }) => hovered, run: (toasts) => toasts.hover() },
    focus: {
      under: 'pauses-on-focus',
      when: hasAny,
      run: (toasts, choose) => toasts.focus(choose(places(toasts))),
    },
    blur: { under: 'pauses-on-focus', when: ({ focused }) => focused, run: (toasts) => toasts.focus() },
    renderAgain: { under: 'expires', most: 2, run: (toasts) => toasts.renderAgain() },
  },
  expect: (toasts) => toasts.expectQueue(),
};
