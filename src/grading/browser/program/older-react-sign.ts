/** What work did that React 18 allows, and on which React 19 acts otherwise. */
export type OlderReactSign = keyof typeof SAYINGS | 'default-props' | 'ref-clean-up' | 'test-utils';

/** How each shows in an error or a warning. */
const SAYINGS = {
  'find-dom-node': /findDOMNode\W* is not a function/,
  'legacy-root':
    /(unmountComponentAtNode|renderSubtreeIntoContainer|dom\w*(\.default)?\.(render|hydrate))\W* is not a function|"react-dom" has no export named (render|hydrate)\b/i,
  'create-factory': /createFactory\W* is not a function/,
  'string-ref': /Expected ref to be a function/,
  'legacy-context': /uses the legacy (contextTypes|childContextTypes) API/,
  internals: /ReactCurrent[A-Z]|ReactDebugCurrentFrame|__SECRET_INTERNALS/,
  'older-element': /Element from an older version of React/,
  'script-address': /React has blocked a javascript: URL/,
  'empty-inert': /empty string for a boolean attribute `inert`/,
  'element-ref': /Accessing element\.ref was removed/,
};

export function olderReactSignIn(said: readonly (string | undefined)[]): OlderReactSign | undefined {
  const text = said.join('\n');
  return (Object.keys(SAYINGS) as (keyof typeof SAYINGS)[]).find((sign) => SAYINGS[sign].test(text));
}
