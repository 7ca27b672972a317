import type { Clock } from '../window/clock.ts';
import { addPlayback } from '../window/playback.ts';
import { define, type PageWindow } from '../window/window.ts';

/** Sound, film and drawing. Nothing is heard or drawn, but code that asks for them runs on as in a browser. */
export function addMedia(window: PageWindow, clock: Clock): void {
  addPlayback(window, clock);
  /** An object on which any call or property works, and does nothing. */
  const anything = (): unknown => {
    const stored = new Map<string | symbol, unknown>([
      ['then', undefined],
      [Symbol.toPrimitive, () => 0],
    ]);
    return new Proxy(function () {}, {
      get: (_, key) =>
        stored.has(key)
          ? stored.get(key)
          : /^(resume|suspend|close)$/.test(String(key))
            ? () => window.Promise.resolve()
            : anything(),
      set: (_, key, value) => Boolean(stored.set(key, value)),
      apply: anything,
      construct: () => anything() as object,
    });
  };

  define(window.HTMLCanvasElement.prototype, {
    getContext: (kind: string) => (kind === '2d' ? anything() : null),
    toDataURL: () => 'data:,',
  });
  define(window, {
    AudioContext: anything(),
    Path2D: anything(),
    SpeechSynthesisUtterance: anything(),
    speechSynthesis: anything(),
  });
  define(window.navigator, { vibrate: () => false });
}
