import { isInert } from '../../browser/sight.ts';

/** Radix's mark on what it hides from screen readers while a dialog or a list is open above it. */
const COVERED = '[data-aria-hidden]';

export const DIALOG = 'dialog, [role="dialog"], [role="alertdialog"]';

/** Whether an element is on the page, but behind an open dialog. */
export function isCovered(element: Element): boolean {
  return element.closest(COVERED) !== null || isInert(element);
}

/** Hidden from screen readers for good, and not only while a dialog is open. */
export function isAriaHidden(element: Element | null): boolean {
  if (element === null) return false;
  const isHidden = element.getAttribute('aria-hidden') === 'true' && !element.matches(COVERED);
  return isHidden || isAriaHidden(element.parentElement);
}
