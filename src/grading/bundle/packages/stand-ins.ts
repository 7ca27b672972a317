const NO_METRICS = ['CLS', 'FID', 'FCP', 'LCP', 'TTFB', 'INP']
  .map((metric) => `export function get${metric}() {}\nexport function on${metric}() {}`)
  .join('\n');

const NO_DEVTOOLS = 'export const ReactQueryDevtools = () => null, ReactQueryDevtoolsPanel = () => null;';

const isSet = (name: string): string => `[data-${name}]:not([data-${name}="false"])`;

/** The short names that shadcn/ui's own style sheet gives to the states of Radix's and Base UI's parts. */
const SHADCN_VARIANTS = [
  ...['open', 'closed', 'checked', 'unchecked', 'active'].map((state) => [
    state,
    `[data-state="${state}"], ${isSet(state)}`,
  ]),
  ...['horizontal', 'vertical'].map((way) => [way, `[data-orientation="${way}"]`]),
  ['disabled', isSet('disabled')],
  ['selected', '[data-selected="true"]'],
]
  .map(([name, selector]) => `@custom-variant data-${name} (&:where(${selector}));`)
  .join('\n');

export interface StandIn {
  contents: string;
  loader: 'js' | 'css';
}

/** What React Compiler's code imports, which React 18 lacks: a component's slots, each marked as empty at first. */
export const COMPILER_RUNTIME_18: StandIn = {
  contents: `import { useMemo } from 'react';
    export const c = (size) => useMemo(() => Array(size).fill(Symbol.for('react.memo_cache_sentinel')), []);`,
  loader: 'js',
};

/** What takes the place of a package that project templates import, and that nobody should have to install. */
export function standInFor(specifier: string): StandIn | undefined {
  if (specifier === 'web-vitals') return { contents: NO_METRICS, loader: 'js' };
  if (/^@fontsource(-variable)?\//.test(specifier)) return { contents: '', loader: 'css' };
  return specifier === 'shadcn/tailwind.css' ? { contents: SHADCN_VARIANTS, loader: 'css' } : undefined;
}

/**
 * The devtools' button and panel are no part of the app, and would be mistaken for its controls and text. So we do not
 * ship them, and only a preview shows them, where the owner has installed them.
 */
export function standInForDevtools(specifier: string): StandIn | undefined {
  return specifier.startsWith('@tanstack/react-query-devtools')
    ? { contents: NO_DEVTOOLS, loader: 'js' }
    : undefined;
}
