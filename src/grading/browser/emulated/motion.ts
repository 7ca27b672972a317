import { versionOf } from './inner.ts';
import { declarationsOf, workedOut } from '../style/cascade.ts';
import { longhandOf } from '../style/longhand.ts';
import { isLaidOut } from '../style/shown.ts';
import { splitValue } from '../style/split-value.ts';
import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';

interface Seen {
  values: Map<string, string>;
  animations: string[];
  /** The timer of each running transition or animation. */
  timers: Map<string, number>;
}

/** These flip at once: nothing lies between two of their values. */
const DISCRETE =
  /^(--|transition|animation|display|position|overflow|cursor|pointer-events|text-decoration$|content)/;

/** Script animations end on time. */
export function addAnimate(window: PageWindow, clock: Clock): void {
  define(window.Element.prototype, {
    getAnimations: () => [],
    animate(_frames: unknown, timing?: number | EffectTiming) {
      const {
        duration = 0,
        delay = 0,
        iterations = 1,
      } = typeof timing === 'object' ? timing : { duration: timing };
      const animation = Object.assign(new window.EventTarget(), {
        onfinish: undefined as (() => void) | undefined,
      });
      let timer: number | undefined;
      const finished = new window.Promise((resolve) => {
        if (iterations === Infinity) return;
        timer = clock.after(delay + (Number(duration) || 0) * iterations, () => {
          resolve(animation);
          animation.onfinish?.();
          animation.dispatchEvent(new window.Event('finish'));
        });
      });
      const ignore = (): void => {};
      return Object.assign(animation, {
        finished,
        cancel: () => timer && clock.cancel(timer),
        play: ignore,
        pause: ignore,
        commitStyles: ignore,
      });
    },
  });
}

/** Fires `transitionend` and `animationend` when the page's CSS says. Call what it gives each time that the page comes to rest. */
export function watchMotion(window: PageWindow, clock: Clock, withTransitions: boolean): () => void {
  const { document } = window;
  let seen = new Map<Element, Seen>();
  let version = -1;

  function look(element: Element): Seen {
    const before = seen.get(element);
    const list = (property: string): string[] => splitValue(workedOut(longhandOf(element, property)), ',');
    const now: Seen = {
      values:
        withTransitions && /[1-9]/.test(longhandOf(element, 'transition-duration'))
          ? valuesOf(element)
          : new Map(),
      animations: list('animation-name'),
      timers: before?.timers ?? new Map(),
    };
    const start = (motion: 'transition' | 'animation', index: number, name: string): void => {
      const nth = (part: string): string =>
        list(`${motion}-${part}`).find((_, at, all) => at === index % all.length) ?? '';
      const rounds = motion === 'animation' ? Number(nth('iteration-count') || 1) : 1;
      const ms = milliseconds(nth('duration')) * rounds + milliseconds(nth('delay'));
      if (Number.isNaN(ms) || (motion === 'transition' && ms <= 0)) return;
      const fire = (phase: string): void => {
        const isOn = isLaidOut(element) && (motion === 'transition' || list('animation-name').includes(name));
        const details = {
          [motion === 'transition' ? 'propertyName' : 'animationName']: name,
          elapsedTime: ms / 1000,
          pseudoElement: '',
        };
        if (isOn)
          element.dispatchEvent(Object.assign(new window.Event(motion + phase, { bubbles: true }), details));
      };
      if (now.timers.has(name)) clock.cancel(now.timers.get(name)!);
      clock.after(0, () => fire('start'));
      now.timers.set(
        name,
        clock.after(ms, () => fire('end')),
      );
    };

    now.animations.forEach(
      (name, index) =>
        name !== 'none' && !before?.animations.includes(name) && start('animation', index, name),
    );
    if (!before) return now;
    const named = list('transition-property');
    for (const property of new Set([...before.values.keys(), ...now.values.keys()])) {
      if (before.values.get(property) === now.values.get(property)) continue;
      const index =
        named.length === 0
          ? 0
          : named.findLastIndex(
              (one) =>
                one === 'all' || `${property}-`.startsWith(`${one}-`) || one.startsWith(`${property}-`),
            );
      if (index >= 0) start('transition', index, property);
    }
    return now;
  }

  // Without these, React listens for the events' old WebKit names.
  define(window, { AnimationEvent: window.Event, TransitionEvent: window.Event });
  return () => {
    if (version === versionOf(document)) return;
    version = versionOf(document);
    seen = new Map(
      Array.from(document.body.querySelectorAll('*'))
        .filter(isLaidOut)
        .map((element) => [element, look(element)]),
    );
  };
}

function valuesOf(element: Element): Map<string, string> {
  const declarations = declarationsOf(element).filter(
    (one) => !DISCRETE.test(one) && one !== 'opacity: 1' && !one.endsWith(': none'),
  );
  return new Map(declarations.map((one) => [one.slice(0, one.indexOf(':')), one]));
}

function milliseconds(time: string): number {
  return (Number.parseFloat(time) || 0) * (time.endsWith('ms') ? 1 : 1000);
}
