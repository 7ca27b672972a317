import type { Patch } from './patch.ts';

export const REACT_COMPILER: Patch[] = [
  {
    file: 'babel-plugin-react-compiler/dist/index.js',
    reason: 'It loads its own copy of Babel, which needs Node, for an entry point that is not used here.',
    find: /^var (import_core8|BabelParser) = __toESM\(require_lib\d+\(\)\);$/gm,
    count: 2,
    replace: '',
  },
];
