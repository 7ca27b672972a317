export interface Measures {
  /** From the corner of the window, as `getBoundingClientRect` gives them. */
  top: number;
  left: number;
  width: number;
  height: number;
  /** Inside the border. */
  clientWidth: number;
  clientHeight: number;
  clientTop: number;
  /** How far its content reaches. */
  scrollHeight: number;
}

/** What only a driver can tell of a document. */
export interface Sight {
  /** A number that changes whenever an element, an attribute or a text does. */
  version: () => number;
  /** The value that the element is drawn with. It may be '' for the browser's default. */
  styleInUse: (element: Element, longhand: string, ...shorthands: string[]) => string;
  measure: (element: Element, name: keyof Measures, inside?: Element) => number;
  scrollsWith: (element: Element, scroller: Element) => boolean;
  /** The modal `<dialog>` that is in front. */
  topModal: () => Element | undefined;
}

const sights = new WeakMap<Document, Sight>();

export function attachSight(document: Document, sight: Sight): void {
  sights.set(document, sight);
}

/** Nothing for a document that is no page's, such as a template's. */
export function sightOf(document: Document): Sight | undefined {
  return sights.get(document);
}

export function styleInUse(element: Element, longhand: string, ...shorthands: string[]): string {
  return sights.get(element.ownerDocument)?.styleInUse(element, longhand, ...shorthands) ?? '';
}

/** A measure of an element, in pixels. With `inside`, `top` counts from the top of that element's scrolling content. */
export function measure(element: Element, name: keyof Measures, inside?: Element): number {
  return sights.get(element.ownerDocument)!.measure(element, name, inside);
}

/** Whether an element moves when `scroller` is scrolled. */
export function scrollsWith(element: Element, scroller: Element): boolean {
  return sights.get(element.ownerDocument)!.scrollsWith(element, scroller);
}

export const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** Whether an element takes no focus and no press: it is `inert`, or behind a modal `<dialog>`. */
export function isInert(element: Element): boolean {
  const modal = sights.get(element.ownerDocument)?.topModal();
  return (modal !== undefined && !modal.contains(element)) || element.closest('[inert]') !== null;
}
