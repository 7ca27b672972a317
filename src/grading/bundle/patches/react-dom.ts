import type { Patch } from './patch.ts';

const CLIENT = 'react-dom/cjs/react-dom-client.development.js';

/** Thrown as one of React's own errors would be, and so diagnosed as they are (engine/crash-causes.ts). */
export const ENDLESS_NESTING = 'Components are nested without end';

export const NESTING_GUARD: Omit<Patch, 'file'> = {
  reason: 'A component that renders itself would otherwise run until the memory is gone.',
  find: 'function beginWork(current, workInProgress, renderLanes) {',
  count: 1,
  replace: `var begun = 0; $& if (++begun % 512 === 0) {
    for (var depth = 0, above = workInProgress; above; above = above.return) depth++;
    if (depth > 2000) throw new RangeError("${ENDLESS_NESTING}");
  }`,
};

export const REACT_DOM: Patch[] = [
  { ...NESTING_GUARD, file: CLIENT },
  {
    file: CLIENT,
    reason: "Tells StrictMode's second run of effects apart from its second render.",
    find: 'function doubleInvokeEffectsOnFiber(root, fiber) {',
    count: 1,
    replace: `var keepsRefs = false; $&
      if (!__probe("double-effects")) return;
      keepsRefs = !__probe("double-refs");
      try { runEffectsAgain(root, fiber); } finally { keepsRefs = false; }
    }
    function runEffectsAgain(root, fiber) {`,
  },
  {
    file: CLIENT,
    reason: 'Tells of each call of a setter, to explain an action that changed nothing.',
    find: 'function dispatchSetState(fiber, queue, action) {',
    count: 1,
    replace:
      '$& __probe("set-state", action !== queue.lastRenderedState ? "sets" : typeof action === "object" && action ? "sameObject" : "sameValue");',
  },
  {
    file: CLIENT,
    reason: 'Tells of each render that is asked for, to the same end.',
    find: 'function scheduleUpdateOnFiber(root, fiber, lane) {',
    count: 1,
    replace: '$& __probe("render");',
  },
  {
    file: CLIENT,
    reason: "Before React 19, StrictMode's second run of effects left refs alone.",
    find: /function safely(At|De)tachRef\(current, nearestMountedAncestor\) \{/g,
    count: 2,
    replace: '$& if (keepsRefs) return;',
  },
  {
    file: CLIENT,
    reason: 'Tells when a ref callback returns a function, which React 18 never called.',
    find: 'runWithFiberInDEV(current, commitAttachRef, current);',
    count: 1,
    replace: '$& if (typeof current.refCleanup === "function") __probe("older-react", "ref-clean-up");',
  },
  {
    file: CLIENT,
    reason: 'Tells when a function goes without a prop that React 18 would take from its defaultProps.',
    find: /function renderWithHooks\([^)]*\) \{/g,
    count: 1,
    replace: `$&
      var above = workInProgress.return;
      var defaults = workInProgress.type.defaultProps || workInProgress.elementType?.defaultProps ||
        (above?.tag === 14 && above.type.defaultProps);
      if (defaults && Object.keys(defaults).some((name) => props[name] === undefined && defaults[name] !== undefined))
        __probe("older-react", "default-props");`,
  },
];
