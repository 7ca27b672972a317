import type { UserEvent } from '@testing-library/user-event';
import { FOCUSABLE, isInert } from '../browser/sight.ts';

/** Presses a key, or `Shift+` a key. Tab passes over what is inert, as it does in a browser. */
export async function pressKey(name: string, user: UserEvent, document: Document): Promise<void> {
  const key = name.replace(/^Shift\+/, '');
  const stroke = key === 'Space' ? '[Space]' : `{${key}}`;
  // user-event knows nothing of inertness, so those elements leave the tab order for this one stroke.
  const inert = key === 'Tab' ? Array.from(document.querySelectorAll(FOCUSABLE)).filter(isInert) : [];
  const before = new Map(inert.map((element) => [element, element.getAttribute('tabindex')]));
  for (const element of inert) element.setAttribute('tabindex', '-1');
  try {
    await user.keyboard(key === name ? stroke : `{Shift>}${stroke}{/Shift}`);
  } finally {
    for (const [element, tabindex] of before) {
      if (tabindex === null) element.removeAttribute('tabindex');
      else element.setAttribute('tabindex', tabindex);
    }
  }
}
