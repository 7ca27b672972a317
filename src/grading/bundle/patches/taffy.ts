import type { Patch } from './patch.ts';

export const TAFFY: Patch[] = [
  {
    file: 'taffy-layout/pkg/taffy_wasm.js',
    reason: 'Taffy notes its module on one of its own functions, which is frozen by then.',
    find: '__wbg_init.__wbindgen_wasm_module = module;',
    count: 1,
    replace: '',
  },
];
