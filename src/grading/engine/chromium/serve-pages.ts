import type { Protocol } from 'devtools-protocol';
import { BLANK_PAGE } from '../../browser/window/window.ts';
import type { DevTools } from './devtools.ts';
import type { BlockingCall } from './in-browser/calls.ts';

/** The kit's page loads nothing, and compiles no code. */
const KIT_POLICY = "default-src 'none'; connect-src 'self'";
/** The sandbox leaves out pop-ups, downloads and dialogs. Nothing can be loaded from an address. */
const WORK_POLICY = [
  'sandbox allow-scripts allow-same-origin allow-forms',
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' blob:",
  "style-src 'unsafe-inline'",
  'worker-src blob:',
  ...['img', 'font', 'media'].map((kind) => `${kind}-src data: blob:`),
].join('; ');

/** The kit's page, as the server needs to know it. */
export interface Served {
  origin: string;
  frameId: string;
  answer: (call: BlockingCall) => Promise<string>;
}

/** Answers every request that the browser makes, so that none reaches a network. */
export async function servePages(devTools: DevTools, kit: () => Served | undefined): Promise<void> {
  async function serve({
    requestId,
    request,
    resourceType,
    frameId,
  }: Protocol.Fetch.RequestPausedEvent): Promise<void> {
    const served = kit();
    const isKits = frameId === served?.frameId;
    const reply = (responseCode: number, text: string, policy: string): Promise<void> =>
      devTools.send('Fetch.fulfillRequest', {
        requestId,
        responseCode,
        body: Buffer.from(text).toString('base64'),
        responseHeaders: [
          { name: 'Content-Type', value: 'text/html; charset=utf-8' },
          { name: 'Content-Security-Policy', value: policy },
        ],
      });
    if (isKits && request.postData !== undefined)
      return reply(200, await served.answer(JSON.parse(request.postData) as BlockingCall), KIT_POLICY);
    // The developer tools' own files.
    if (request.url.startsWith('devtools:')) return devTools.send('Fetch.continueRequest', { requestId });
    if (resourceType !== 'Document')
      return devTools.send('Fetch.failRequest', { requestId, errorReason: 'InternetDisconnected' });
    // A reply with no content leaves the window where it is.
    const isOurs = new URL(request.url).origin === served?.origin;
    return reply(isOurs ? 200 : 204, BLANK_PAGE, isKits ? KIT_POLICY : WORK_POLICY);
  }
  // Its page may have gone by the time of the reply.
  devTools.on('Fetch.requestPaused', (event) => void serve(event).catch(() => {}));
  await devTools.send('Fetch.enable');
}
