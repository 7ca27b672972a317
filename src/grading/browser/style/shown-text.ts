import { displayOf } from './computed.ts';
import { isClosedDetails, isLaidOut, isRemoved, isVisible, ownVisibility } from './shown.ts';

/** Marks where one inline element meets the next: the reader may see a gap there, or none. */
export const SEAM = '\u2063';

const ELEMENT = 1;
const TEXT = 3;
/** These lie in a line, but are never read as a part of the word beside them. */
const APART = new Set(['br', 'button', 'input', 'select', 'textarea', 'img', 'svg', 'progress', 'meter']);
const BUTTON_INPUTS = new Set(['button', 'submit', 'reset']);

/** Elements whose text is left out, such as an item's buttons. */
export type Except = (element: Element) => boolean;

/** The text that an element shows, on one line, with a space wherever two elements meet. */
export function textOf(element: Element, except?: Except): string {
  return tidy(seamedText(element, except).replaceAll(SEAM, ' '));
}

/** The shown text with its seams in, for `holds`: read it once to look for many phrases. */
export function seamedText(root: Element, except?: Except): string {
  const read = (element: Element, visible: boolean): string => {
    if (element.localName === 'input') {
      const { type, value } = element as HTMLInputElement;
      return visible && BUTTON_INPUTS.has(type) ? value : '';
    }
    const showsText = visible && !isClosedDetails(element);
    let text = '';
    for (let node = element.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === TEXT && showsText) text += (node as Text).data;
      if (node.nodeType !== ELEMENT) continue;
      const child = node as Element;
      if (isRemoved(child)) continue;
      const isInWord = displayOf(child).startsWith('inline') && !APART.has(child.localName);
      const edge = isInWord ? SEAM : ' ';
      text += edge + (except?.(child) ? ' ' : read(child, ownVisibility(child) ?? visible)) + edge;
    }
    return text;
  };
  return isLaidOut(root) ? read(root, isVisible(root)).replace(/\u2063+/g, SEAM) : '';
}

export function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
