import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';

/**
 * Moves a page's animations and transitions with its clock. The browser's own timeline is stopped, but it still
 * works out their values, and tells of their ends in the next frame.
 */
export class Animations {
  /** Whether one has started, ended or gone since this was last cleared. */
  hasNews = false;
  /** Whether a script made any, and so may wait for its end. */
  isScripted = false;
  readonly #document: Document;
  readonly #clock: Clock;
  readonly #running = new Set<Animation>();
  #time: number;
  #wake: number | undefined;

  constructor(window: PageWindow, clock: Clock) {
    this.#document = window.document;
    this.#clock = clock;
    this.#time = clock.now;
    clock.onTime = () => this.#advance();
    this.#followScripts(window);
    useOwnTimeline(window, clock);
  }

  /** Finds new ones, and has the clock stop where the next one ends. */
  look(): void {
    for (const animation of this.#document.getAnimations()) {
      if (animation.playState !== 'running' || this.#running.has(animation)) continue;
      this.#running.add(animation);
      this.hasNews = true;
    }
    let soonest = Infinity;
    for (const animation of this.#running) {
      if (animation.playState === 'running') soonest = Math.min(soonest, msLeft(animation));
      else this.hasNews = this.#running.delete(animation);
    }
    if (this.#wake !== undefined) this.#clock.cancel(this.#wake);
    this.#wake = Number.isFinite(soonest)
      ? this.#clock.after(Math.max(1, Math.ceil(soonest)), () => {})
      : undefined;
  }

  #advance(): void {
    const passed = this.#clock.now - this.#time;
    if (passed === 0) return;
    this.#time += passed;
    for (const animation of this.#running) {
      const { currentTime, playState, playbackRate } = animation;
      // One that follows scrolling has no time.
      if (playState !== 'running' || typeof currentTime !== 'number') continue;
      if (msLeft(animation) <= passed) animation.finish();
      else animation.currentTime = currentTime + passed * playbackRate;
    }
  }

  /** The document lists none in a shadow tree, or on an element that is off the page. */
  #followScripts({ Element, Animation }: PageWindow): void {
    const follow = (animation: Animation): Animation => {
      this.#running.add(animation);
      this.isScripted = this.hasNews = true;
      return animation;
    };
    const animate: Element['animate'] = Reflect.get(Element.prototype, 'animate');
    const play: Animation['play'] = Reflect.get(Animation.prototype, 'play');
    define(Element.prototype, {
      animate(this: Element, ...args: Parameters<Element['animate']>) {
        return follow(animate.apply(this, args));
      },
    });
    define(Animation.prototype, {
      play(this: Animation) {
        play.call(follow(this));
      },
    });
  }
}

function msLeft({ currentTime, playbackRate, effect }: Animation): number {
  const end = effect?.getComputedTiming().endTime ?? 0;
  if (typeof currentTime !== 'number' || typeof end !== 'number' || playbackRate === 0) return Infinity;
  return (playbackRate > 0 ? end - currentTime : -currentTime) / playbackRate;
}

/** Libraries line an animation up with `performance.now()`, so the timeline must seem to run on the page's clock. */
function useOwnTimeline({ document, Animation }: PageWindow, clock: Clock): void {
  const opened = clock.now;
  const stopped = Number(document.timeline.currentTime);
  const ahead = (): number => clock.now - opened - stopped;
  const start = Object.getOwnPropertyDescriptor(Animation.prototype, 'startTime')!;
  define(document.timeline, {
    get currentTime(): number {
      return clock.now - opened;
    },
  });
  define(Animation.prototype, {
    get startTime(): unknown {
      const time: unknown = start.get!.call(this);
      return typeof time === 'number' ? time + ahead() : time;
    },
    set startTime(time: unknown) {
      start.set!.call(this, typeof time === 'number' ? time - ahead() : time);
    },
  });
}
