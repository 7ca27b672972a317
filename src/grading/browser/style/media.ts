import { type CssNode, parse } from 'css-tree';
import { splitValue } from './split-value.ts';

export const SCREEN = { width: 1024, height: 768 };

export const PIXELS_PER: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  vh: SCREEN.height / 100,
  vw: SCREEN.width / 100,
};

/** A query's font is the browser's default, whatever the page's. */
const UNITS = new Map(
  Object.entries({ ...PIXELS_PER, em: 16, rem: 16, ch: 8, dppx: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }),
);

const FEATURES = new Map(
  Object.entries<string | number>({
    ...SCREEN,
    'aspect-ratio': SCREEN.width / SCREEN.height,
    orientation: 'landscape',
    resolution: 1,
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    'forced-colors': 'none',
    'prefers-color-scheme': 'light',
    'prefers-contrast': 'no-preference',
    'prefers-reduced-motion': 'no-preference',
  }),
);

/** Whether a media query holds on the grader's screen: a laptop with a mouse and default preferences. */
export function mediaMatches(list: string): boolean {
  return list.trim() === '' || splitValue(list.toLowerCase(), ',').some(queryMatches);
}

function queryMatches(query: string): boolean {
  try {
    return holds(parse(query, { context: 'mediaQuery' }));
  } catch {
    return false;
  }
}

function holds(node: CssNode): boolean {
  if (node.type === 'MediaQuery') {
    const isScreen = ['all', 'screen'].includes(node.mediaType ?? 'all');
    return (isScreen && (!node.condition || holds(node.condition))) !== (node.modifier === 'not');
  }
  if (node.type === 'Condition') {
    const parts = node.children.toArray();
    const word = parts.find((part) => part.type === 'Identifier')?.name ?? 'and';
    const terms = parts.filter((part) => part.type !== 'Identifier');
    if (word === 'not') return !terms.some(holds);
    return word === 'or' ? terms.some(holds) : word === 'and' && terms.every(holds);
  }
  if (node.type === 'Feature') {
    const own = FEATURES.get(node.name.replace(/^(min|max)-/, ''));
    if (!node.value) return own !== undefined && own !== 'none' && own !== 'no-preference';
    if (node.value.type === 'Identifier') return node.value.name === own;
    const sign = node.name.startsWith('min-') ? '>=' : node.name.startsWith('max-') ? '<=' : '=';
    return compares(Number(own), sign, sizeOf(node.value));
  }
  if (node.type !== 'FeatureRange') return false;
  const { left, leftComparison, middle, rightComparison, right } = node;
  return (
    compares(sizeOf(left), leftComparison, sizeOf(middle)) &&
    (!right || compares(sizeOf(middle), rightComparison!, sizeOf(right)))
  );
}

function compares(left: number, sign: string, right: number): boolean {
  return left < right
    ? sign.includes('<')
    : left > right
      ? sign.includes('>')
      : left === right && sign.includes('=');
}

function sizeOf(node: CssNode): number {
  if (node.type === 'Identifier') return Number(FEATURES.get(node.name));
  if (node.type === 'Dimension') return Number(node.value) * (UNITS.get(node.unit) ?? NaN);
  if (node.type === 'Ratio') return sizeOf(node.left) / (node.right ? sizeOf(node.right) : 1);
  return node.type === 'Number' ? Number(node.value) : NaN;
}

/** A `matchMedia` for a screen that never changes. */
export function mediaMatcher(window: Pick<typeof globalThis, 'EventTarget'>): (media: string) => object {
  const ignore = (): void => {};
  return (media) =>
    Object.assign(new window.EventTarget(), {
      media,
      matches: mediaMatches(media),
      addListener: ignore,
      removeListener: ignore,
    });
}
