import type { Realm } from '../environment.ts';
import type { Program } from '../program/compile-program.ts';
import type { Clock } from '../window/clock.ts';
import { define } from '../window/window.ts';

interface Temporal {
  Now: object;
  Instant: { fromEpochMilliseconds: (ms: number) => object };
}

/** A browser has more ways to tell the time than jsdom. These go by the page's clock too. */
export function setOtherClocks({ window, evaluate }: Realm, clock: Clock, { mentions }: Program): void {
  const { AbortController, DOMException } = window;
  const opened = clock.now;
  const stamps = new WeakMap<object, number>();
  define(window.Event.prototype, {
    get timeStamp(): number {
      if (!stamps.has(this)) stamps.set(this, clock.now - opened);
      return stamps.get(this)!;
    },
  });
  define(window.AbortSignal, {
    timeout(ms: number): AbortSignal {
      const controller = new AbortController();
      clock.after(ms, () => controller.abort(new DOMException('signal timed out', 'TimeoutError')));
      return controller.signal;
    },
  });
  if (!mentions.temporal) return;
  // It is made when it is first read, in the realm of whoever reads it.
  const temporal = evaluate({ name: 'kit.js', code: 'globalThis.Temporal' }) as Temporal | undefined;
  if (temporal) define(temporal.Now, { instant: () => temporal.Instant.fromEpochMilliseconds(clock.now) });
}
