/**
 * The packages that the harness itself needs. In a clone they share package.json with those that its owner
 * installed, so only this list can tell the two apart.
 */
export const HARNESS_PACKAGES: string[] =
  `@asamuzakjp/css-color @babel/code-frame @babel/parser @babel/types @bramus/specificity
  @dodona/dolos-core @jridgewell/trace-mapping @lydell/node-pty @mswjs/interceptors
  @sinonjs/fake-timers @stryker-mutator/instrumenter @tailwindcss/oxide @testing-library/dom
  @testing-library/react @testing-library/user-event @types/babel__code-frame @types/css-tree
  @types/jsdom @types/markdown-it @types/node @types/picomatch @types/react @types/react-dom
  @types/write-file-atomic @types/yauzl @vitejs/plugin-react @vitest/expect @xterm/headless ajv chai
  chokidar commander css-select css-tree csv-parse csv-stringify diff dom-accessibility-api dotenv
  esbuild fast-check fastest-levenshtein fflate hucre iconv-lite jsdom launch-editor markdown-it msw open
  oxlint oxlint-tsgolint parse5 picocolors picomatch playwright-core postcss prettier
  sass string-width taffy-layout tailwindcss-3 tar tsx typescript typescript-5 vite vitest
  write-file-atomic yaml yauzl @testing-library/jest-dom @vitest/mocker @vitest/pretty-format
  @vitest/snapshot @vitest/spy @vitest/utils user-event-13
  cli-truncate
  css.escape @types/css.escape
  dotenv-expand
  execa
  jschardet
  jsonc-parser
  lru-cache
  magic-string
  mrmime
  p-limit
  p-map
  p-retry
  pidusage @types/pidusage
  postcss-value-parser
  proper-lockfile @types/proper-lockfile
  resolve.exports
  semver @types/semver
  signal-exit
  temporal-polyfill
  wrap-ansi`.split(/\s+/);
