import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { Script } from 'node:vm';
import { type CookieJar, JSDOM, VirtualConsole } from 'jsdom';
import type { PageScript, Realm, RealmOptions } from '../environment.ts';
import { attachSight } from '../sight.ts';
import { styleOf } from '../style/cascade.ts';
import { BLANK_PAGE, define, type PageWindow } from '../window/window.ts';
import { countTextEdits, skipValidation, versionOf } from './inner.ts';
import { measure, scrollsWith } from './layout/measure.ts';
import { structuredCloner } from './structured-clone.ts';
import { topModal } from './top-layer.ts';

export interface EmulatedRealm extends Realm {
  cookies: CookieJar;
}

/** What would let a page run after it is closed, or take memory that no heap limit sees. */
const WITHHELD = ['WebAssembly', 'Atomics', 'SharedArrayBuffer', 'FinalizationRegistry'];

const compiled = new WeakMap<PageScript, Script>();

/** A new jsdom window. */
export function emulatedRealm(
  url: string,
  cookieJar?: CookieJar,
  { hasOpenLocation, onRemark }: RealmOptions = {},
): EmulatedRealm {
  const virtualConsole = new VirtualConsole();
  // In a worker it is no event emitter.
  define(virtualConsole, {
    emit: (kind: string, { message }: Error) => kind === 'jsdomError' && onRemark?.(message),
  });
  const dom = new JSDOM(BLANK_PAGE, {
    url,
    cookieJar,
    runScripts: 'outside-only',
    virtualConsole,
  });
  const window = dom.window as unknown as PageWindow;
  const { document } = window;
  if (!hasOpenLocation) Object.defineProperty(window, 'location', { configurable: false });
  for (const name of WITHHELD) Reflect.deleteProperty(window, name);
  // jsdom drops an error that a listener throws, unless it can find the window of the target (a socket, say).
  Object.defineProperty(window.EventTarget.prototype, '_ownerDocument', { value: { _defaultView: window } });
  define(window, { structuredClone: structuredCloner(window) });
  countTextEdits(window);
  attachSight(document, {
    version: () => versionOf(document),
    styleInUse: styleOf,
    measure,
    scrollsWith,
    topModal: () => topModal(document),
  });
  return {
    window,
    cookies: dom.cookieJar,
    readFile: (file) => readFileSync(file, 'utf8'),
    turn: () => setImmediate(),
    skipValidation: () => skipValidation(window),
    evaluate(script) {
      if (!compiled.has(script)) compiled.set(script, new Script(script.code, { filename: script.name }));
      return compiled.get(script)!.runInContext(dom.getInternalVMContext());
    },
  };
}
