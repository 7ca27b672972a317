import type { TestSettings } from './types.ts';

const TOOLS = {
  tests: /^(vitest|@jest\/globals)$/,
  msw: /^msw$/,
  'msw-node': /^msw\/(node|native)$/,
  nock: /^nock$/,
  // The rest stand in for what a page has already, so work may import them too.
  'fetch-polyfill':
    /^(whatwg-fetch|isomorphic-(un)?fetch|(cross-fetch|unfetch)\/polyfill|react-app-polyfill\/jsdom)$/,
  fetch: /^(node-fetch|cross-fetch|unfetch|undici)$/,
  'web-vitals': /^web-vitals$/,
  dotenv: /^dotenv(\/config)?$/,
  nothing:
    /^(mutationobserver-shim|regenerator-runtime(\/runtime)?|react-app-polyfill\/\w+|core-js(\/(stable|modules\/.*))?|@babel\/polyfill|raf\/polyfill)$/,
  // Jest's `expect` and mocks use a little of these two, which are slow to load and need Node.
  'jest-helpers': /^jest-(util|message-util)$/,
};

/** What the test runner supplies in place of an installed package: one of those, or a module of Node's. */
export type Tool = keyof typeof TOOLS | `node:${string}`;

export function toolFor(specifier: string): Tool | undefined {
  return (Object.keys(TOOLS) as (keyof typeof TOOLS)[]).find((tool) => TOOLS[tool].test(specifier));
}

/** Whether only the tests' side may import this package. */
export function isForTests(specifier: string): boolean {
  return /^(@testing-library\/|(msw|nock|expect|chai|cssstyle|(node:)?fs)($|[/-]))|\b(jest|vitest|sinon|enzyme)\b/.test(
    specifier,
  );
}

/** The packages that do the work of Node's modules in a page. */
export const NODE_PACKAGES: Record<string, string> = Object.fromEntries(
  ['assert', 'buffer', 'events', 'path', 'stream', 'url', 'util'].map((name) => [name, `${name}-browserify`]),
);

/** From this jsdom on, styles are read as our own jsdom reads them. Before it, the package cssstyle did that. */
export const FIRST_JSDOM_WITH_STYLES = 27;

/** The packages that the runner itself loads, at the lab's versions. */
export function runnerPackages({ runner, jsdom }: TestSettings): string[] {
  return [
    ...(runner === 'jest'
      ? ['expect', 'jest-mock', '@jest/fake-timers']
      : ['@vitest/expect', '@vitest/spy', 'chai']),
    ...(jsdom < FIRST_JSDOM_WITH_STYLES ? ['cssstyle'] : []),
  ];
}
