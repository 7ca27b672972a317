import { define, type PageWindow } from '../window/window.ts';

const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Shift: 16,
  Control: 17,
  Alt: 18,
  Escape: 27,
  ' ': 32,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Delete: 46,
};
/** Punctuation's codes depend on the keyboard's layout, so all of it gets that of the comma. */
const PUNCTUATION = 188;

/** Gives key events the `keyCode` and `which` that browsers still set and older tutorials still teach. */
export function addKeyCodes(window: PageWindow): void {
  const addCode = (event: KeyboardEvent): void => {
    if (event.keyCode || !event.key) return;
    const code = event.type === 'keypress' ? event.charCode : keyCodeOf(event.key);
    define(event, { keyCode: code, which: code });
  };
  for (const type of ['keydown', 'keypress', 'keyup'] as const) window.addEventListener(type, addCode, true);
}

function keyCodeOf(key: string): number {
  return KEY_CODES[key] ?? (/^[a-z\d]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : PUNCTUATION);
}
