import { PROJECT_FOLDER } from '../../file-names.ts';
import type { Host, TestProgram, TestSettings } from '../../types.ts';
import { unsupported } from '../unsupported.ts';

const {
  fetch,
  Request,
  Response,
  Headers,
  TextEncoder,
  TextDecoder,
  structuredClone,
  setTimeout,
  setInterval,
  queueMicrotask,
} = globalThis;

/** What the window has at the start. Jest's has less, but a polyfill may ask for it. */
export const WEB = {
  fetch,
  Request,
  Response,
  Headers,
  TextEncoder,
  TextDecoder,
  structuredClone,
  ReadableStream: new Response('').body!.constructor,
};

/** The first jsdom that has each of these. Where Node has one too, Vitest's window always does. */
const SINCE_JSDOM: [owner: () => object, name: string, major: number, isNodes?: true][] = [
  [() => globalThis, 'PointerEvent', 27],
  [() => globalThis, 'Headers', 20, true],
  [() => Crypto.prototype, 'randomUUID', 22, true],
  [() => AbortSignal, 'timeout', 22, true],
  ...['text', 'arrayBuffer', 'bytes'].map((name): [() => object, string, number] => [
    () => Blob.prototype,
    name,
    28,
  ]),
];

/** Gives the window what the lab's runner would, and no more. None of it leads to Node. */
export function shapeGlobals({ settings, env }: TestProgram, host: Host, loadBuffer: () => unknown): void {
  const { runner, major, jsdom, environment } = settings;
  const hasNodes = runner === 'vitest' || environment !== 'jsdom';
  for (const [owner, name, since, isNodes] of SINCE_JSDOM)
    if (jsdom < since && environment !== 'happy-dom' && !(isNodes && hasNodes))
      Reflect.deleteProperty(owner(), name);
  // A real browser has the last one too, and React would put its work off by that in place of a timer.
  for (const name of hasNodes ? [] : [...Object.keys(WEB), 'MessageChannel'])
    if (name !== 'Headers') Reflect.deleteProperty(globalThis, name);

  const addBuffer = (value: unknown): object =>
    Object.defineProperty(globalThis, 'Buffer', { value, writable: true, configurable: true });
  Object.defineProperty(globalThis, 'Buffer', {
    configurable: true,
    get: () => Reflect.get(addBuffer(loadBuffer()), 'Buffer'),
    set: addBuffer,
  });
  Object.assign(globalThis, {
    ...settings.values,
    global: globalThis,
    Date: plainDate(),
    // The real one could run a page's code after it is closed. This one never calls back, which is allowed.
    FinalizationRegistry: class {
      register(): void {}
      unregister(): void {}
    },
    process: processOf(env, settings),
    ...((hasNodes || major < 27) && immediates(host.soon)),
    ...(hasNodes && {
      ReadableStream: WEB.ReadableStream,
      MessageChannel: messageChannel(host.post),
      BroadcastChannel: silentChannel(),
    }),
    ...(runner === 'vitest' && { setTimeout: withHandle(setTimeout), setInterval: withHandle(setInterval) }),
  });
  if (hasNodes && !crypto.subtle)
    Object.defineProperty(crypto, 'subtle', { get: () => unsupported('crypto.subtle') });
  if (runner === 'vitest' && major >= 4)
    Object.assign(URL, { createObjectURL: () => 'blob:made-up', revokeObjectURL() {} });
}

/** The page's clock is made by the library that fake timers use too, which will not install over its own dates. */
function plainDate(): DateConstructor {
  const now = Date.now.bind(Date);
  const Native = Object.getPrototypeOf(Date) as DateConstructor;
  const plain: DateConstructor = new Proxy(Object.assign(Native, { now }), {
    construct: (_, args, target) =>
      Reflect.construct(Native, args.length > 0 ? args : [now()], target) as Date,
    apply: () => new Native(now()).toString(),
  });
  Object.defineProperty(Native.prototype, 'constructor', { value: plain });
  return plain;
}

/** A message is shown as text. The second is Testing Library's. */
const NO_COLOURS = { NO_COLOR: '1', COLORS: 'false' };

function processOf(env: Record<string, string>, { runner }: TestSettings): object {
  const ignore = (): void => {};
  const stream = { write: () => true, isTTY: false };
  return {
    env: {
      ...(runner === 'vitest' ? { DEV: true, PROD: false, SSR: false } : { JEST_WORKER_ID: '1' }),
      ...NO_COLOURS,
      ...env,
    },
    nextTick: (run: (...args: unknown[]) => void, ...args: unknown[]) => queueMicrotask(() => run(...args)),
    cwd: () => PROJECT_FOLDER,
    platform: 'linux',
    argv: [],
    version: 'v20.0.0',
    versions: { node: '20.0.0' },
    stdout: stream,
    stderr: stream,
    ...Object.fromEntries(
      ['on', 'once', 'off', 'addListener', 'removeListener', 'emit', 'emitWarning'].map((name) => [
        name,
        ignore,
      ]),
    ),
  };
}

export function immediates(post: Host['post']): object {
  const waiting = new Set<unknown>();
  let count = 0;
  return {
    setImmediate(run: (...args: unknown[]) => void, ...args: unknown[]): number {
      const id = ++count;
      waiting.add(id);
      post(() => (waiting.delete(id) ? run(...args) : undefined));
      return id;
    },
    clearImmediate: (id: unknown) => void waiting.delete(id),
  };
}

/** Vitest's timers are Node's, which give an object. */
function withHandle(set: (...args: never[]) => unknown): (...args: never[]) => object {
  return (...args) => {
    const id = set(...args);
    const handle: object = {
      ref: () => handle,
      unref: () => handle,
      hasRef: () => true,
      [Symbol.toPrimitive]: () => id,
    };
    return handle;
  };
}

export function messageChannel(post: Host['post']): unknown {
  class Port {
    onmessage: ((event: { data: unknown }) => void) | undefined;
    other!: Port;
    postMessage(data: unknown): void {
      post(() => this.other.onmessage?.({ data }));
    }
    close(): void {}
  }
  return class MessageChannel {
    readonly port1 = new Port();
    readonly port2 = new Port();
    constructor() {
      this.port1.other = this.port2;
      this.port2.other = this.port1;
    }
  };
}

export function silentChannel(): unknown {
  return class BroadcastChannel extends EventTarget {
    postMessage(): void {}
    close(): void {}
  };
}
