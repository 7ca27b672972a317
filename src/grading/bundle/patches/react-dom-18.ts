import type { Patch } from './patch.ts';
import { NESTING_GUARD } from './react-dom.ts';

/** With no package's name, since the owner installs it under an alias. */
const FILE = 'cjs/react-dom.development.js';

/** They fit 18.0 to 18.3. */
export const REACT_DOM_18: Patch[] = [
  { ...NESTING_GUARD, file: FILE },
  {
    file: FILE,
    reason: "Tells StrictMode's second run of effects apart from its second render.",
    find: 'function commitDoubleInvokeEffectsInDEV(fiber, hasPassiveEffects) {',
    count: 1,
    replace: '$& if (!__probe("double-effects")) return;',
  },
  {
    file: FILE,
    reason: 'For debuggers, React 18 reports to the window even an error that a boundary catches.',
    find: 'var invokeGuardedCallbackImpl$1 = invokeGuardedCallbackImpl;',
    count: 1,
    replace: 'var invokeGuardedCallbackImpl$$1 = invokeGuardedCallbackProd;',
  },
  {
    file: FILE,
    reason: "Keeps a root's onCaughtError, which React 18 does not know.",
    find: 'return new ReactDOMRoot(root);',
    count: 1,
    replace: 'root.onCaughtError = options?.onCaughtError; $&',
  },
  {
    file: FILE,
    reason: 'Calls it as React 19 does, which is how a check hears of an error in rendering.',
    find: 'function logCapturedError(boundary, errorInfo) {',
    count: 1,
    replace: `$&
      for (var top = boundary; top.return; ) top = top.return;
      var onCaughtError = top !== boundary && top.stateNode?.onCaughtError;
      if (onCaughtError)
        return onCaughtError(errorInfo.value, { componentStack: errorInfo.stack, errorBoundary: boundary.stateNode });`,
  },
];
