/**
 * The packages that the harness itself needs. In a clone they share package.json with those that its owner
 * installed, so only this list can tell the two apart.
 */
export const HARNESS_PACKAGES: string[] =
  `@asamuzakjp/css-color @babel/code-frame @babel/generator @babel/parser @babel/traverse @babel/types
  @bramus/specificity @dodona/dolos-core @jridgewell/trace-mapping @lydell/node-pty @mswjs/interceptors
  @sinonjs/fake-timers @stryker-mutator/instrumenter @tailwindcss/oxide @testing-library/dom
  @testing-library/jest-dom @testing-library/react @testing-library/user-event @types/babel__code-frame
  @types/babel__generator @types/babel__traverse @types/css-tree @types/jsdom
  @types/node @types/picomatch @types/react @types/react-dom @types/semver @types/write-file-atomic
  @types/yauzl @vitejs/plugin-react @vitest/expect @vitest/mocker @vitest/pretty-format @vitest/snapshot
  @vitest/spy @vitest/utils @xterm/headless ajv babel-plugin-react-compiler chai chokidar commander
  css-select css-tree csv-parse csv-stringify devtools-protocol diff dom-accessibility-api dotenv esbuild fast-check
  fastest-levenshtein fflate hucre iconv-lite jschardet jsdom launch-editor lru-cache markdown-it mrmime
  msw node-inspect-extracted open oxlint oxlint-tsgolint p-limit p-map parse5 picocolors picomatch playwright-core postcss
  postcss-value-parser prettier resolve.exports sass semver signal-exit string-width taffy-layout
  tailwindcss-3 tar temporal-polyfill tsx typescript typescript-5 vite vitest
  write-file-atomic yaml yauzl @jest/fake-timers cssstyle expect jest-mock assert-browserify buffer-browserify
  events-browserify path-browserify stream-browserify url-browserify util-browserify`.split(/\s+/);
