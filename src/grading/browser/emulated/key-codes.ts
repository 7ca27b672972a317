import { keyCodeOf } from '../window/key-code.ts';
import { define, type PageWindow } from '../window/window.ts';

/** Gives key events the `keyCode` and `which` that browsers still set and older tutorials still teach. */
export function addKeyCodes(window: PageWindow): void {
  const addCode = (event: KeyboardEvent): void => {
    if (event.keyCode || !event.key) return;
    const code = event.type === 'keypress' ? event.charCode : keyCodeOf(event.key);
    define(event, { keyCode: code, which: code });
  };
  for (const type of ['keydown', 'keypress', 'keyup'] as const) window.addEventListener(type, addCode, true);
}
