import type { Patch } from './patch.ts';

/** Rules that name a library are judged by what runs, which `__probe` reports (browser/program/libraries.ts). */
export const REACT_HOOK_FORM: Patch[] = [
  {
    file: 'react-hook-form/dist/index.esm.mjs',
    reason: 'Reports each form, with a way to read its values.',
    find: 'function createFormControl(props = {}) {',
    count: 1,
    replace: '$& __probe("form", () => _formValues);',
  },
];
