import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';

/** How long every sound and film lasts. */
const PLAYS_MS = 300;

/** Sound, film and drawing. Nothing is heard or drawn, but code that asks for them runs on as in a browser. */
export function addMedia(window: PageWindow, clock: Clock): void {
  const playing = new WeakSet<EventTarget>();
  const tell = (target: EventTarget, ...types: string[]): void => {
    for (const type of types) target.dispatchEvent(new window.Event(type));
  };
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

  define(window.HTMLMediaElement.prototype, {
    get paused(): boolean {
      return !playing.has(this as unknown as EventTarget);
    },
    play(this: HTMLMediaElement) {
      playing.add(this);
      clock.after(1, () => tell(this, 'play', 'playing'));
      clock.after(PLAYS_MS, () => !this.loop && playing.delete(this) && tell(this, 'pause', 'ended'));
      return window.Promise.resolve();
    },
    pause(this: HTMLMediaElement) {
      if (playing.delete(this)) clock.after(1, () => tell(this, 'pause'));
    },
    load() {},
  });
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
