import type { Patch } from './patch.ts';

const CLIENT = 'react-dom/cjs/react-dom-client.development.js';

/** Thrown as one of React's own errors would be, and so diagnosed as they are (engine/crash-causes.ts). */
export const ENDLESS_NESTING = 'Components are nested without end';

export const REACT_DOM: Patch[] = [
  {
    file: CLIENT,
    reason: "Tells StrictMode's second run of effects apart from its second render.",
    find: 'function doubleInvokeEffectsOnFiber(root, fiber) {',
    count: 1,
    replace: '$& if (!__probe("double-effects")) return;',
  },
  {
    file: CLIENT,
    reason: 'A component that renders itself would otherwise run until the memory is gone.',
    find: 'function beginWork(current, workInProgress, renderLanes) {',
    count: 1,
    replace: `var begun = 0; $& if (++begun % 512 === 0) {
      for (var depth = 0, above = workInProgress; above; above = above.return) depth++;
      if (depth > 2000) throw new RangeError("${ENDLESS_NESTING}");
    }`,
  },
];
