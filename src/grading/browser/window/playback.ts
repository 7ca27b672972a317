import type { Clock } from './clock.ts';
import { define, type PageWindow } from './window.ts';

/** How long every sound and film lasts. */
const PLAYS_MS = 300;

/** No sound or film can be loaded offline, but each plays and ends on the page's clock, as if it had been. */
export function addPlayback(window: PageWindow, clock: Clock): void {
  const playing = new WeakSet<EventTarget>();
  const tell = (target: EventTarget, ...types: string[]): void => {
    for (const type of types) target.dispatchEvent(new window.Event(type));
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
}
