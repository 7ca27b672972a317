const TOOLS = {
  tests: /^(vitest|@jest\/globals)$/,
  react: /^@testing-library\/react(\/pure)?$/,
  dom: /^@testing-library\/dom$/,
  'jest-dom': /^@testing-library\/jest-dom(\/(extend-expect|vitest|jest-globals))?(\.js)?$/,
  'jest-dom-matchers': /^@testing-library\/jest-dom\/matchers(\.js)?$/,
  'user-event': /^@testing-library\/user-event$/,
  msw: /^msw$/,
  'msw-node': /^msw\/node$/,
  // The rest stand in for what a page has already, so work may import them too.
  fetch: /^(whatwg-fetch|node-fetch|cross-fetch|isomorphic-fetch|(isomorphic-)?unfetch)(\/polyfill)?$/,
  util: /^(node:)?util$/,
  buffer: /^node:buffer$/,
  nothing: /^(mutationobserver-shim|regenerator-runtime(\/runtime)?|react-app-polyfill\/\w+)$/,
};

/** What the test runner supplies in place of an installed package. */
export type Tool = keyof typeof TOOLS;

export function toolFor(specifier: string): Tool | undefined {
  return (Object.keys(TOOLS) as Tool[]).find((tool) => TOOLS[tool].test(specifier));
}

/** Whether only the tests' side may import it. */
export function isForTests(tool: Tool | undefined): boolean {
  return tool !== undefined && !['fetch', 'util', 'buffer', 'nothing'].includes(tool);
}
