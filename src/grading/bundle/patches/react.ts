import type { Patch } from './patch.ts';

const OWNER_STACKS = {
  reason:
    'React takes a stack trace for each element, which only its developer tools read. Without this, a class takes 6% longer.',
  find: '1e4 > ReactSharedInternals.recentlyCreatedOwnerStacks++',
  replace: 'false',
};

export const REACT: Patch[] = [{ ...OWNER_STACKS, file: 'react/cjs/react.development.js', count: 1 }];

export const JSX_RUNTIME: Patch[] = [
  { ...OWNER_STACKS, file: 'react/cjs/react-jsx-runtime.development.js', count: 2 },
];
