import type { Output } from '../program/output.ts';
import { define, type PageWindow } from './window.ts';

/** Answers what a browser would ask its user: yes to a question, and no to sharing where they are. */
export function answerPrompts(window: PageWindow, output: Output): void {
  define(window, { alert: (text: unknown) => output.print([`alert: ${String(text)}`]), confirm: () => true });
  const decline = (_found: unknown, failed?: (error: object) => void): number =>
    window.setTimeout(() => failed?.({ code: 1, PERMISSION_DENIED: 1, message: 'User denied Geolocation' }));
  define(window.navigator, {
    geolocation: { getCurrentPosition: decline, watchPosition: decline, clearWatch() {} },
  });
}
