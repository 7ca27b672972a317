import { readFileSync } from 'node:fs';
import type { Protocol } from 'devtools-protocol';
import { COMMANDS } from '../../browser/real/host.ts';
import { SCREEN } from '../../browser/style/media.ts';
import { cachedFile } from '../../bundle/cache.ts';
import type { Watcher } from '../types.ts';
import type { DevTools } from './devtools.ts';
import { BINDING, type Call } from './in-browser/calls.ts';

/** The grader's screen is the same whatever the machine's settings. */
const PREFERENCES = Object.entries({
  'prefers-color-scheme': 'light',
  'prefers-reduced-motion': 'no-preference',
  'prefers-contrast': 'no-preference',
  'forced-colors': 'none',
}).map(([name, value]) => ({ name, value }));

export interface KitPageOptions {
  devTools: DevTools;
  origin: string;
  watcher?: Watcher;
  /** The browser failed. */
  onBroken: () => void;
}

/** What the kit threw in its page. */
export class KitError extends Error {}

export function kitFile(): Promise<string> {
  return cachedFile('kit-in-browser.js', async () => (await import('./bundle-kit.ts')).bundleKit());
}

/** The page that the kit runs in, in a browsing session that keeps nothing on disk. */
export class KitPage {
  readonly origin: string;
  frameId = '';
  readonly #options: KitPageOptions;
  #context = '';
  #session = '';
  /** The handle of the kit's exports. */
  #kit = '';
  #work: { targetId: string; session?: string } | undefined;

  constructor(options: KitPageOptions) {
    this.origin = options.origin;
    this.#options = options;
  }

  async open(): Promise<void> {
    const { devTools, origin, onBroken, watcher } = this.#options;
    const building = kitFile();
    const { browserContextId } = await devTools.send('Target.createBrowserContext');
    const { targetId } = await devTools.send('Target.createTarget', { url: 'about:blank', browserContextId });
    const { sessionId } = await devTools.send('Target.attachToTarget', { targetId, flatten: true });
    [this.#context, this.frameId, this.#session] = [browserContextId, targetId, sessionId];
    devTools.on('Target.targetCreated', ({ targetInfo }) => {
      if (targetInfo.openerId === targetId) this.#work = { targetId: targetInfo.targetId };
    });
    devTools.on('Target.targetDestroyed', (gone) => {
      if (gone.targetId === this.#work?.targetId) watcher?.onClose();
    });
    devTools.on('Runtime.bindingCalled', ({ payload }, from) => {
      if (from === sessionId) this.#serve(JSON.parse(payload) as Call).catch(onBroken);
    });
    await devTools.send('Browser.setDownloadBehavior', { behavior: 'deny', browserContextId });
    await devTools.send('Page.navigate', { url: origin }, sessionId);
    await this.#evaluate('0');
    await Promise.all([
      devTools.send('Runtime.addBinding', { name: BINDING }, sessionId),
      // These hold for the whole process, which the work's page shares.
      devTools.send('Emulation.setTimezoneOverride', { timezoneId: 'UTC' }, sessionId),
      devTools.send('Emulation.setLocaleOverride', { locale: 'en-US' }, sessionId),
    ]);
    this.#kit = (await this.#evaluate(readFileSync(await building, 'utf8'))).objectId!;
  }

  async close(): Promise<void> {
    this.#work = undefined;
    await this.#options.devTools.send('Target.disposeBrowserContext', { browserContextId: this.#context });
  }

  async answer(question: object, grader?: string): Promise<object> {
    const compiled =
      grader &&
      (await this.#evaluate(
        `(function (require, module) {'use strict';${grader}\n})\n//# sourceURL=grader.js`,
      ));
    const text = await this.#call(
      'async function (text, ...rest) { return JSON.stringify(await this.answer(JSON.parse(text), ...rest)); }',
      [
        { value: JSON.stringify(question) },
        { value: this.#options.watcher !== undefined },
        compiled ? { objectId: compiled.objectId } : {},
      ],
    );
    return JSON.parse(text as string) as object;
  }

  async #serve(call: Call): Promise<void> {
    const { devTools, watcher } = this.#options;
    if (call.kind === 'adopt') await this.#adopt();
    else if (call.kind === 'step') await watcher?.onStep(call.step);
    // The work may have closed its window, which the kit finds out for itself.
    else if (COMMANDS.includes(call.name))
      await devTools.send(call.name, call.parameters as never, this.#work!.session!).catch(() => {});
    await this.#call('function (id) { this.resume(id); }', [{ value: call.id }]);
  }

  async #adopt(): Promise<void> {
    const { devTools } = this.#options;
    const work = this.#work!;
    const { sessionId } = await devTools.send('Target.attachToTarget', {
      targetId: work.targetId,
      flatten: true,
    });
    work.session = sessionId;
    await Promise.all([
      devTools.send(
        'Emulation.setDeviceMetricsOverride',
        { ...SCREEN, deviceScaleFactor: 1, mobile: false },
        sessionId,
      ),
      devTools.send('Emulation.setFocusEmulationEnabled', { enabled: true }, sessionId),
      devTools.send('Emulation.setEmulatedMedia', { features: PREFERENCES }, sessionId),
      // With these on, a move of the mouse no longer waits for the next frame.
      devTools.send('DOM.enable', {}, sessionId),
      devTools.send('Overlay.enable', undefined, sessionId),
      devTools.send('Page.setInterceptFileChooserDialog', { enabled: true }, sessionId),
    ]);
    if (this.#options.watcher) await this.#show(work.targetId);
  }

  /** Puts the kit's own window away, and opens the developer tools on the work's. An older browser may refuse. */
  async #show(targetId: string): Promise<void> {
    const { devTools } = this.#options;
    const place = async (id: string, bounds: Protocol.Browser.Bounds): Promise<void> => {
      const { windowId } = await devTools.send('Browser.getWindowForTarget', { targetId: id });
      await devTools.send('Browser.setWindowBounds', { windowId, bounds });
    };
    await Promise.allSettled([
      place(this.frameId, { windowState: 'minimized' }),
      devTools
        .send('Target.openDevTools', { targetId, panelId: 'sources' })
        .then((tools) => place(tools.targetId, { left: 700, top: 0, width: 660, height: SCREEN.height })),
    ]);
  }

  async #evaluate(expression: string): Promise<Protocol.Runtime.RemoteObject> {
    const parameters = { expression, allowUnsafeEvalBlockedByCSP: false };
    return valueOf(await this.#options.devTools.send('Runtime.evaluate', parameters, this.#session));
  }

  async #call(functionDeclaration: string, args: Protocol.Runtime.CallArgument[]): Promise<unknown> {
    const parameters = { objectId: this.#kit, functionDeclaration, arguments: args, awaitPromise: true };
    return valueOf(await this.#options.devTools.send('Runtime.callFunctionOn', parameters, this.#session))
      .value;
  }
}

function valueOf({
  result,
  exceptionDetails,
}: Protocol.Runtime.EvaluateResponse): Protocol.Runtime.RemoteObject {
  if (exceptionDetails) throw new KitError(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result;
}
