import { fireEvent } from '@testing-library/dom';
import { isInert } from '../sight.ts';

export interface Point {
  x: number;
  y: number;
}

/** Where the pointer is on no part of the page. */
export const OUTSIDE: Point = { x: -1, y: -1 };

const CONTROL =
  'a[href], button, input, select, textarea, summary, label, [role="button"], [role="link"], [role="option"], [role="tab"], [role="treeitem"], [role="menuitem"], [role="checkbox"], [role="radio"], [role="switch"]';
/** Where in a box a press is tried, in turn, as shares of its width and height. */
const ACROSS = [0.5, 0.25, 0.75, 0.08, 0.92, 0.01, 0.99];
const DOWN = [0.5, 0.2, 0.8, 0.03, 0.97];
const MOST_PARTS = 12;
/** The width of a range input's thumb, unless the page says otherwise. */
const THUMB = 16;

/** A point in the window where a press lands on this element, and by choice on no other control inside it. */
export function pointOn(element: Element): Point | undefined {
  const { ownerDocument: document } = element;
  // The page's background is all of the window.
  const around = element === document.body ? document.documentElement : element;
  let onInner: Point | undefined;
  let onContent: Point | undefined;
  for (const point of pointsIn(element)) {
    const hit = document.elementFromPoint(point.x, point.y);
    if (!hit || !around.contains(hit)) continue;
    const control = hit.closest(CONTROL);
    if (control && control !== element && around.contains(control)) onInner ??= point;
    else if (around === element || hit.contains(element)) return point;
    else onContent ??= point;
  }
  return onContent ?? (styleOf(element).pointerEvents === 'none' ? undefined : onInner);
}

/** The element, and what else a person presses to work it: a tick box's labels, or the box that a library draws around a select's input. */
export function handlesOf(element: Element): Element[] {
  const { labels, type } = element as HTMLInputElement;
  if (type === 'checkbox' || type === 'radio') return [element, ...(labels ?? [])];
  if (!element.matches('input[role="combobox"]')) return [element];
  return [element, element.parentElement, element.parentElement?.parentElement].filter((one) => one != null);
}

/** An input that other elements stand in for, or a control that holds only an icon whose font or picture is offline. */
export function isDrawnByOthers(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (element.matches('input:is([type="checkbox"], [type="radio"], [type="range"])')) {
    const { opacity, clipPath, clip } = styleOf(element);
    const isHidden =
      Math.min(width, height) <= 1 || opacity === '0' || clipPath !== 'none' || clip !== 'auto';
    return isHidden && (element.matches('[type="range"]') || !(element as HTMLInputElement).labels?.length);
  }
  return Math.min(width, height) < 1 && element.textContent.trim() === '' && element.children.length > 0;
}

/** Scrolls an element into view as far as a mouse could: a box that hides its overflow stays, unless it hears the wheel. */
export function scrollTo(element: Element, place: ScrollLogicalPosition): void {
  const clipping = new Map<Element, ScrollToOptions>();
  for (let box = element.parentElement; box; box = box.parentElement)
    if (styleOf(box).overflow === 'hidden') clipping.set(box, { top: box.scrollTop, left: box.scrollLeft });
  element.scrollIntoView({ block: place, inline: place, behavior: 'instant' });
  for (const [box, before] of clipping) {
    const hasMoved = box.scrollTop !== before.top || box.scrollLeft !== before.left;
    if (hasMoved && fireEvent.wheel(element, { deltaY: Math.sign(box.scrollTop - before.top!) || 1 }))
      box.scrollTo({ ...before, behavior: 'instant' });
  }
}

/** The middle of the part of an element that is in the window, whatever is drawn there. */
export function middleOf(element: Element): Point | undefined {
  return pointsIn(element).next().value ?? undefined;
}

/** Why no press lands on an element, as a sentence's end. */
export function whyUnreachable(element: Element, describe: (element: Element) => string): string {
  const { ownerDocument: document } = element;
  const { width, height } = element.getBoundingClientRect();
  const middle = middleOf(element);
  const hit = middle && document.elementFromPoint(middle.x, middle.y);
  if (styleOf(element).pointerEvents === 'none') return 'it has pointer-events: none, its own or inherited';
  if (isInert(element)) return 'it is inert, or behind a modal dialog';
  if (width <= 1 || height <= 1) return `it is only ${Math.round(width)} by ${Math.round(height)} px`;
  if (!hit) return 'it lies outside the window, and scrolling does not bring it in';
  if (hit.contains(element)) return 'it is clipped away, or lies behind an element around it';
  const cover = hit.closest(CONTROL);
  const className = hit.getAttribute('class')?.slice(0, 80);
  return `${cover ? describe(cover) : `a <${hit.localName}${className ? ` class="${className}"` : ''}>`} lies over it`;
}

function* pointsIn(element: Element): Generator<Point, undefined> {
  const { defaultView, body } = element.ownerDocument;
  const { innerWidth, innerHeight } = defaultView!;
  const window = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const first = firstShare(element);
  for (const box of element === body ? [window] : boxesOf(element)) {
    const [left, top] = [Math.max(box.left, 0), Math.max(box.top, 0)];
    const [width, height] = [Math.min(box.right, innerWidth) - left, Math.min(box.bottom, innerHeight) - top];
    if (width <= 0 || height <= 0) continue;
    for (const down of DOWN)
      for (const across of first === undefined ? ACROSS : [first, ...ACROSS])
        yield { x: left + across * width, y: top + down * height };
  }
  return undefined;
}

/** What it holds may lie outside its own box, or it may have none. */
function* boxesOf(element: Element): Generator<DOMRect> {
  yield* element.getClientRects();
  for (const part of Array.from(element.querySelectorAll('*')).slice(0, MOST_PARTS))
    yield* part.getClientRects();
}

/** A slider is taken by its thumb, and a number input away from its arrows. */
function firstShare(element: Element): number | undefined {
  if (element.localName !== 'input') return undefined;
  const { type, min, max, valueAsNumber, offsetWidth } = element as HTMLInputElement;
  if (type !== 'range') return type === 'number' ? 0.1 : undefined;
  const share = (valueAsNumber - Number(min)) / (Number(max || 100) - Number(min)) || 0;
  return offsetWidth > THUMB ? (THUMB / 2 + share * (offsetWidth - THUMB)) / offsetWidth : undefined;
}

function styleOf(element: Element): CSSStyleDeclaration {
  return element.ownerDocument.defaultView!.getComputedStyle(element);
}
