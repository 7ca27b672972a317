import { styleInUse } from '../sight.ts';
import { POPOVER_OPEN } from './stand-ins.ts';

const NEVER_DRAWN = new Set(['style', 'script', 'template', 'noscript', 'datalist', 'title', 'head', 'meta']);

/** "Shown" as the briefs define it. Opacity and size do not count. */
export function isShown(element: Element): boolean {
  return isLaidOut(element) && isVisible(element);
}

/** On the page, with nothing around it removed. */
export function isLaidOut(element: Element): boolean {
  for (let at: Element | null = element; at; at = at.parentElement) {
    if (isRemoved(at)) return false;
  }
  return element.isConnected;
}

/** Whether the element itself takes all that it holds off the screen. */
export function isRemoved(element: Element): boolean {
  const tag = element.localName;
  if (NEVER_DRAWN.has(tag)) return true;
  if (tag === 'input' && (element as HTMLInputElement).type === 'hidden') return true;
  if (tag !== 'summary' && isClosedDetails(element.parentElement)) return true;
  const display = styleInUse(element, 'display').toLowerCase();
  if (display === 'none' || styleInUse(element.parentElement ?? element, 'content-visibility') === 'hidden')
    return true;
  // The page's own `display` beats the browser's ways of hiding.
  return (
    (display === '' || display.startsWith('revert') || element.getAttribute('hidden') === 'until-found') &&
    isHiddenByBrowser(element)
  );
}

function isHiddenByBrowser(element: Element): boolean {
  if (element.hasAttribute('hidden')) return true;
  if (element.hasAttribute(POPOVER_OPEN)) return false;
  return element.localName === 'dialog' ? !element.hasAttribute('open') : element.hasAttribute('popover');
}

export function isClosedDetails(element: Element | null): boolean {
  return element?.localName === 'details' && !element.hasAttribute('open');
}

/** The element's own `visibility`, or nothing when it inherits. */
export function ownVisibility(element: Element): boolean | undefined {
  const value = styleInUse(element, 'visibility').toLowerCase();
  if (value === 'hidden' || value === 'collapse') return false;
  return value === 'visible' || value === 'initial' ? true : undefined;
}

export function isVisible(element: Element | null): boolean {
  return element === null || (ownVisibility(element) ?? isVisible(element.parentElement));
}
