const TABBABLE = 'a[href], button:enabled, input:enabled, select:enabled, textarea:enabled';

/** Makes Tab and Shift+Tab go round the controls in `container`. */
export function keepTabInside(container: HTMLElement, event: KeyboardEvent) {
  const controls = Array.from(container.querySelectorAll<HTMLElement>(TABBABLE));
  if (event.shiftKey) controls.reverse();
  const place = controls.findIndex((control) => control === document.activeElement);
  if (place === -1 || place === controls.length - 1) {
    event.preventDefault();
    controls[0]?.focus();
  }
}
