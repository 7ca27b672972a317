// What React 19 has dropped, for a project that pins an older React and counts on it.
import type { OnLoadResult } from 'esbuild';
import type { Project } from '../../intake/project/project.ts';

/** The specifier that the plugin answers with `olderDomModule`. */
export const OLDER_DOM = 'kata:older-dom';

export function pinsOlderReact({ pins }: Project): boolean {
  return (pins.get('react') ?? 19) < 19;
}

/** JSX that reads a function's `defaultProps`. */
export function olderJsxModule(): OnLoadResult {
  const contents = `import * as real from 'react/jsx-runtime';
const withDefaults = (make) => (type, props, key) => {
  const missing = Object.entries(type?.defaultProps ?? {}).filter(([name]) => props[name] === undefined);
  return make(type, missing.length > 0 ? { ...props, ...Object.fromEntries(missing) } : props, key);
};
export const Fragment = real.Fragment, jsx = withDefaults(real.jsx), jsxs = withDefaults(real.jsxs);`;
  return { contents, loader: 'js' };
}

/** React's inner one takes nothing but a class's instance. */
const FIND_DOM_NODE = `(of) => of == null ? null : of.nodeType === 1 ? of
  : real.__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE.findDOMNode(of)`;

/** `react-dom` with `findDOMNode`. It stays one object, which a lab's tests may spy on; but a browser has no `require`. */
export function olderDomModule(isForBrowser: boolean): OnLoadResult {
  const contents = isForBrowser
    ? `import real from 'react-dom'; export * from 'react-dom';
      export const findDOMNode = ${FIND_DOM_NODE}; export default { ...real, findDOMNode };`
    : `const real = module.exports = require('react-dom'); real.findDOMNode = ${FIND_DOM_NODE};`;
  return { contents, loader: 'js' };
}
