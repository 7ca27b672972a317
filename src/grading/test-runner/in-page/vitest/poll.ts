import { pause } from './timers.ts';

interface Options {
  timeout?: number;
  interval?: number;
}

/** `expect.poll`. `onWaiting` hears 1 for each assertion that is written, and -1 when it is awaited. */
export function poller(
  expect: (value: unknown) => object,
  major: number,
  onWaiting: (change: number) => void,
): (read: () => unknown, options?: Options) => object {
  return (read, { timeout = 1000, interval = 50 } = {}) => {
    const attempt = async (path: string[], args: unknown[]): Promise<void> => {
      const owner = path
        .slice(0, -1)
        .reduce<object>((one, key) => Reflect.get(one, key), expect(await read()));
      await Reflect.apply(Reflect.get(owner, path.at(-1)!), owner, args);
    };
    const repeat = async (path: string[], args: unknown[]): Promise<void> => {
      let isLate = false;
      let last: unknown = new Error(`expect.poll did not get a value within ${timeout} ms.`);
      const tries = async (): Promise<void> => {
        for (;;) {
          try {
            return await attempt(path, args);
          } catch (error) {
            if (isLate) throw error;
            last = error;
          }
          await pause(interval);
        }
      };
      const late = pause(timeout).then(() => void (isLate = true));
      // Vitest 3 and 4 let the last try finish.
      await (major === 3 || major === 4
        ? tries()
        : Promise.race([tries(), late.then(() => Promise.reject(last))]));
    };
    const chain = (path: string[]): object =>
      new Proxy(() => {}, {
        get: (_, key) => chain([...path, String(key)]),
        apply(_, __, args: unknown[]): PromiseLike<void> {
          onWaiting(1);
          // oxlint-disable-next-line unicorn/no-thenable -- It starts only when it is awaited, as Vitest's does.
          return { then: (done, failed) => (onWaiting(-1), repeat(path, args).then(done, failed)) };
        },
      });
    return chain([]);
  };
}
