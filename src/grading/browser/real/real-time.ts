import { define, type PageWindow } from '../window/window.ts';

interface Scheduler {
  postTask: (task: () => void, options: { priority: 'background' }) => Promise<void>;
}

/** The kit's own timers run on a page's clock while that page is open. */
const { setTimeout: setRealTimeout } = globalThis;
const scheduler = Reflect.get(globalThis, 'scheduler') as Scheduler;

/** What the browser does on another thread, by the class whose methods give a promise of it. */
const ELSEWHERE = [
  'Request',
  'Response',
  'SubtleCrypto',
  'Blob',
  'Clipboard',
  'Cache',
  'CacheStorage',
  'CookieStore',
  'Permissions',
];
const LONGEST_HOLD_MS = 5000;

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => void setRealTimeout(resolve, ms));
}

/** Settles after every task that is waiting, and every task that those start: none has a lower priority. */
export function afterTasks(): Promise<void> {
  return scheduler.postTask(() => {}, { priority: 'background' });
}

/** What takes real time. The page's clock stands still for it, so that a busy machine changes nothing. */
export class Holds {
  readonly #pending = new Set<Promise<unknown>>();

  /** Holds for what is started in this window, and forgets what earlier ones started. */
  watch(window: PageWindow): void {
    this.#pending.clear();
    const holdFor = (result: unknown): void => {
      if (result instanceof window.Promise) this.add(result);
      else if (result instanceof window.IDBRequest) this.#addEnd(result, 'success', 'error', 'blocked');
      else if (result instanceof window.IDBTransaction) this.#addEnd(result, 'complete', 'abort');
    };
    for (const name of [...ELSEWHERE, 'IDBFactory', 'IDBDatabase']) {
      const { prototype } = Object(Reflect.get(window, name)) as { prototype?: object };
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype ?? {}))) {
        if (typeof value !== 'function' || key === 'constructor') continue;
        define(prototype!, {
          [key](this: unknown, ...args: unknown[]): unknown {
            const result: unknown = Reflect.apply(value, this, args);
            holdFor(result);
            return result;
          },
        });
      }
    }
  }

  add(work: Promise<unknown>): void {
    const held: Promise<unknown> = new Promise((resolve) => {
      void Promise.prototype.then.call(work, resolve, resolve);
      void sleep(LONGEST_HOLD_MS).then(resolve);
    }).then(() => this.#pending.delete(held));
    this.#pending.add(held);
  }

  async turn(): Promise<void> {
    await afterTasks();
    while (this.#pending.size > 0) {
      await Promise.all(this.#pending);
      await afterTasks();
    }
  }

  #addEnd(target: EventTarget, ...types: string[]): void {
    this.add(new Promise((resolve) => types.forEach((type) => target.addEventListener(type, resolve))));
  }
}
