import type { Patch } from '../patches.ts';

/**
 * Rules that name a library are judged by what runs. These calls to `__probe`, which only a library's bundle
 * can see, report it (../../browser/program/libraries.ts).
 */
export const PROBES: Patch[] = [
  {
    file: 'react-dom/cjs/react-dom-client.development.js',
    find: 'function doubleInvokeEffectsOnFiber(root, fiber) {',
    replace: '$& if (!__probe("double-effects")) return;',
  },
  // A component that renders itself would otherwise run until the memory is gone.
  {
    file: 'react-dom/cjs/react-dom-client.development.js',
    find: 'function beginWork(current, workInProgress, renderLanes) {',
    replace: `var begun = 0; $& if (++begun % 512 === 0) {
      for (var depth = 0, above = workInProgress; above; above = above.return) depth++;
      if (depth > 2000) throw new RangeError("Components are nested without end");
    }`,
  },
  {
    file: 'zod/v4/core/parse.js',
    find: 'schema._zod.run({ value,',
    replace: '(__probe("zod", value), schema)._zod.run({ value,',
  },
  {
    file: 'zod/v4/core/parse.js',
    find: 'const validator = schema._zod.bag.validator;',
    replace: '__probe("zod", value); $&',
  },
  { file: 'zod/v4/core/schemas.js', find: 'validate: (value) => {', replace: '$& __probe("zod", value);' },
  {
    file: 'zod/v3/types.js',
    find: /export class Zod(String|Any|Object) extends ZodType \{[^]*?\n {4}_parse\(input\) \{/g,
    replace: '$& __probe("zod", input.data);',
  },
  {
    file: 'query-core/build/modern/query.js',
    find: 'async fetch(options, fetchOptions) {',
    replace: '$& __probe("query", this);',
  },
  {
    file: 'query-core/build/modern/query.js',
    find: 'this.setData(data);',
    replace: '__probe("query-data", data); $&',
  },
  {
    file: 'react-hook-form/dist/index.esm.mjs',
    find: 'function createFormControl(props = {}) {',
    replace: '$& __probe("form", () => _formValues);',
  },
  {
    file: 'zustand/esm/vanilla.mjs',
    find: 'const initialState =',
    replace: '__probe("store", getState); $&',
  },
];
