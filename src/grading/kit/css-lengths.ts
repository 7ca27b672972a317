// One element's own lengths. For where it really is, and how large, use `measure`.
import { ensure } from '../browser/failure.ts';
import { styleOf } from '../browser/style/cascade.ts';
import { borderWidthOf, longhandOf, pixelsOf } from '../browser/style/longhand.ts';

type Side = 'top' | 'bottom';

export function marginOf(element: Element, side: Side): number {
  return lengthOf(element, `margin-${side}`) ?? 0;
}

export function paddingOf(element: Element, side: Side): number {
  return lengthOf(element, `padding-${side}`) ?? 0;
}

export function borderOf(element: Element, side: Side): number {
  return lengthOf(element, 'border-width', borderWidthOf(element, side)) ?? 0;
}

/** The height from border to border, given that of the element's contents. */
export function outerHeightOf(element: Element, contents: number): number {
  const edges = (['top', 'bottom'] as const).reduce(
    (sum, side) => sum + paddingOf(element, side) + borderOf(element, side),
    0,
  );
  const outer = (property: string): number | undefined => {
    const length = lengthOf(element, property);
    if (length === undefined) return undefined;
    return longhandOf(element, 'box-sizing') === 'border-box' ? Math.max(length, edges) : length + edges;
  };
  return Math.max(
    Math.min(outer('height') ?? contents + edges, outer('max-height') ?? Infinity),
    outer('min-height') ?? 0,
  );
}

/** The `top` of a positioned element; nothing for `auto`. */
export function offsetOf(element: Element): number | undefined {
  return lengthOf(element, 'top');
}

/** How far `transform` moves the element down; nothing when it has no translation. */
export function shiftOf(element: Element): number | undefined {
  const [, y] =
    /translate(?:y\(|(?:3d)?\([^,)]*,)\s*((?:[^,()]|\([^()]*\))+)/i.exec(styleOf(element, 'transform')) ?? [];
  return y === undefined ? undefined : lengthOf(element, 'transform', y.trim());
}

/** Nothing for a keyword, or for a share of a parent that has no height. */
function lengthOf(
  element: Element,
  property: string,
  value = longhandOf(element, property),
): number | undefined {
  if (!/\d/.test(value)) return undefined;
  if (value.endsWith('%')) {
    const whole = element.parentElement && lengthOf(element.parentElement, 'height');
    return whole ? (whole * Number.parseFloat(value)) / 100 : undefined;
  }
  const pixels = pixelsOf(value, element);
  ensure(
    pixels !== undefined,
    'a length that the grader can work out, such as one in px or rem',
    `${property}: ${value}`,
  );
  return pixels;
}
