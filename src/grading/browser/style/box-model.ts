import { styleOf } from './cascade.ts';
import { SCREEN } from './media.ts';

type Side = 'top' | 'bottom';

/** What a browser gives a list when no style says otherwise. */
const LIST_MARGIN = 16;

export function marginOf(element: Element, side: Side): number {
  const value = styleOf(element, `margin-${side}`, 'margin-block', 'margin');
  return value === '' && element.matches('ul, ol') ? LIST_MARGIN : sideOf(value, side);
}

export function paddingOf(element: Element, side: Side): number {
  return sideOf(styleOf(element, `padding-${side}`, 'padding-block', 'padding'), side);
}

export function borderOf(element: Element, side: Side): number {
  const value = styleOf(element, `border-${side}`, `border-${side}-width`, 'border');
  return /\bnone\b/.test(value) ? 0 : pixels(/[\d.]+px/.exec(value)?.[0]);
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
    return styleOf(element, 'box-sizing') === 'border-box' ? Math.max(length, edges) : length + edges;
  };
  const height = Math.min(outer('height') ?? contents + edges, outer('max-height') ?? Infinity);
  return Math.max(height, outer('min-height') ?? 0);
}

/** The `top` of a positioned element; nothing for `auto`. */
export function offsetOf(element: Element): number | undefined {
  const [top = ''] = styleOf(element, 'top', 'inset').split(' ');
  return top === '' || top === 'auto' ? undefined : pixels(top);
}

/** How far `transform` moves the element down; nothing when it has no translation. */
export function shiftOf(element: Element): number | undefined {
  const [, y] = /translate(?:y\(|(?:3d)?\([^,)]*,)\s*([^,)]+)/i.exec(styleOf(element, 'transform')) ?? [];
  return y === undefined ? undefined : pixels(y);
}

/** A CSS length of the element, in pixels; nothing for `auto` or none. */
function lengthOf(element: Element, property: string): number | undefined {
  const [, number, unit] = /^(-?[\d.]+(?:e\+?\d+)?)(px|r?em|d?vh|%)?$/.exec(styleOf(element, property)) ?? [];
  if (number === undefined) return undefined;
  if (unit === '%') {
    const whole = element.parentElement && lengthOf(element.parentElement, 'height');
    return whole ? (whole * Number(number)) / 100 : undefined;
  }
  return Number(number) * (unit?.endsWith('em') ? 16 : unit?.endsWith('vh') ? SCREEN.height / 100 : 1);
}

/** One side of a value that may be a shorthand: top, right, bottom, left. */
function sideOf(value: string, side: Side): number {
  const [top, , bottom = top] = value.split(/\s+/);
  return pixels(side === 'top' ? top : bottom);
}

function pixels(length = ''): number {
  return (Number.parseFloat(length) || 0) * (length.endsWith('em') ? 16 : 1);
}
