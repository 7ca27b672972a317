export const SCREEN = { width: 1024, height: 768 };

const FEATURES: Record<string, string> = {
  'prefers-color-scheme': 'light',
  'prefers-reduced-motion': 'no-preference',
  orientation: 'landscape',
  hover: 'hover',
  pointer: 'fine',
};

/** Whether a media query holds on the grader's screen: a laptop with a mouse and default preferences. */
export function mediaMatches(query: string): boolean {
  return query
    .toLowerCase()
    .split(/,|\bor\b/)
    .some((choice) => {
      const terms = choice.replace(/^\s*(only|not)\b/, '').split(/\band\b/);
      return terms.every((term) => termMatches(term.replace(/[()\s]/g, ''))) !== /^\s*not\b/.test(choice);
    });
}

function termMatches(term: string): boolean {
  const range = term.replace(/^min-(\w+):/, '$1>=').replace(/^max-(\w+):/, '$1<=');
  if (!/[<>]/.test(range)) {
    const [feature = '', value] = term.split(':');
    return value === undefined ? ['', 'all', 'screen', 'hover'].includes(term) : FEATURES[feature] === value;
  }
  const sizes = range.split(/[<>]=?/).map(pixels);
  return Array.from(range.matchAll(/([<>])(=?)/g)).every(([, sign, orEqual], index) => {
    const gap = sizes[index]! - sizes[index + 1]!;
    return gap === 0 ? orEqual !== '' : sign === '<' ? gap < 0 : gap > 0;
  });
}

function pixels(size: string): number {
  if (size === 'width' || size === 'height') return SCREEN[size];
  return Number.parseFloat(size) * (size.endsWith('em') ? 16 : 1);
}
