/** The few things of Node's that tests, setup files and React's `act` count on. None of them leads to Node. */
export function addNodeGlobals(env: Record<string, string>, post: (task: () => void) => void): void {
  class Port {
    onmessage: ((event: { data: unknown }) => void) | undefined;
    other!: Port;
    postMessage(data: unknown): void {
      post(() => this.other.onmessage?.({ data }));
    }
    close(): void {}
  }
  class MessageChannel {
    readonly port1 = new Port();
    readonly port2 = new Port();
    constructor() {
      this.port1.other = this.port2;
      this.port2.other = this.port1;
    }
  }
  const { setTimeout, clearTimeout, queueMicrotask } = globalThis;
  Object.assign(globalThis, {
    global: globalThis,
    MessageChannel,
    setImmediate: (run: () => void, ...args: unknown[]) => setTimeout(run, 0, ...args),
    clearImmediate: clearTimeout,
    process: {
      env: { DEV: true, PROD: false, SSR: false, ...env },
      nextTick: (run: (...args: unknown[]) => void, ...args: unknown[]) => queueMicrotask(() => run(...args)),
    },
  });
}
