import { borderOf, marginOf, offsetOf, outerHeightOf, paddingOf, shiftOf, styleOf } from 'react-katas/kit';

export interface Layout {
  /** Where each element is, measured from the top of the box's content. */
  places: Map<Element, { top: number; height: number }>;
  /** How far the content reaches, which is how far the box scrolls. */
  contentHeight: number;
  /** Whether something is positioned against the page, and so would not scroll with the box. */
  hasStray: boolean;
}

/** Lays out the inside of a scrolling box as the brief describes: stacked blocks, `top` and translations. */
export function layOut(box: Element): Layout {
  const layout: Layout = { places: new Map(), contentHeight: 0, hasStray: false };

  /** Stacks the children from `start`, and gives their height. `anchor` is what `top` counts from. */
  const stack = (parent: Element, start: number, anchor: number | undefined): number => {
    let next = start;
    for (const child of parent.children) {
      if (child.hasAttribute('hidden') || styleOf(child, 'display') === 'none') continue;
      const position = styleOf(child, 'position');
      const offset = position === 'absolute' || position === 'relative' ? offsetOf(child) : undefined;
      const floats = position === 'absolute';
      if (floats && anchor === undefined) layout.hasStray = true;
      const from = floats && offset !== undefined ? (anchor ?? 0) : next;
      const top = from + (offset ?? 0) + marginOf(child, 'top') + (shiftOf(child) ?? 0);
      const inside = top + borderOf(child, 'top');
      // What is in a row is the row's own business.
      const contents = isRow(child)
        ? 0
        : stack(child, inside + paddingOf(child, 'top'), anchors(child) ? inside : anchor);
      const height = outerHeightOf(child, contents);
      layout.places.set(child, { top, height });
      layout.contentHeight = Math.max(layout.contentHeight, top + height);
      if (!floats) next += marginOf(child, 'top') + height + marginOf(child, 'bottom');
    }
    return next - start;
  };

  const padding = paddingOf(box, 'top');
  const stacked = padding + stack(box, padding, anchors(box) ? 0 : undefined) + paddingOf(box, 'bottom');
  layout.contentHeight = Math.max(layout.contentHeight, stacked);
  return layout;
}

export const ROWS = 'li:not([role]), [role="listitem"]';

function isRow(element: Element): boolean {
  return element.matches(ROWS);
}

function anchors(element: Element): boolean {
  return (
    !['', 'static'].includes(styleOf(element, 'position')) ||
    shiftOf(element) !== undefined ||
    /strict|content|layout|paint/.test(styleOf(element, 'contain'))
  );
}
