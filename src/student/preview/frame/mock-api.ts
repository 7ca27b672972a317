import { FetchInterceptor } from '@mswjs/interceptors/fetch';
import { type WebSocketConnectionData, WebSocketInterceptor } from '@mswjs/interceptors/WebSocket';
import { XMLHttpRequestInterceptor } from '@mswjs/interceptors/XMLHttpRequest';
import { delay, getResponse, RequestHandler, WebSocketHandler } from 'msw';
import type { Preview } from '../../../grading/kit/preview.ts';
import type { ApiMode } from '../frame-messages.ts';
import { tellPage } from './page-link.ts';

const SLOW_MS = 2500;
const FAILING = 'The API is set to fail.';

const log = (line: string): void => tellPage({ type: 'request', line });

/**
 * Answers the app's requests and sockets from the kata's handlers, and gives the function that sets the mode.
 * It patches this page alone: a service worker would stay behind on the port, and sleeps in an idle tab.
 */
export function mockApi(api: NonNullable<Preview['api']>): (mode: ApiMode) => void {
  let mode: ApiMode = 'normal';
  // Made once each, so that what the app wrote outlasts a spell of slowness or failure.
  const full = api({ empty: false });
  const empty = api({ empty: true });
  const handlers = () => (mode === 'empty' ? empty : full);
  const sockets = new Set<WebSocketConnectionData['client']>();

  async function answer(request: Request): Promise<Response | undefined> {
    if (mode === 'failing') return Response.json({ message: FAILING }, { status: 500 });
    const http = handlers().filter((handler) => handler instanceof RequestHandler);
    if (mode === 'slow') await delay(SLOW_MS);
    return getResponse(http, request);
  }

  async function connect(connection: WebSocketConnectionData): Promise<void> {
    const { client, server, info } = connection;
    if (info.protocols === 'vite-ping') return server.connect();
    log(`WebSocket ${client.url.pathname}`);
    if (mode === 'failing') return client.close(1011, FAILING);
    const send = client.send.bind(client);
    client.send = (data) => (mode === 'slow' ? void setTimeout(send, SLOW_MS, data) : send(data));
    sockets.add(client);
    client.addEventListener('close', () => sockets.delete(client));
    const links = handlers().filter((handler) => handler instanceof WebSocketHandler);
    const matches = await Promise.all(links.map((link) => link.run(connection)));
    if (matches.some(Boolean)) return;
    log(`Not in this kata's API: ${client.url.href}`);
    client.close(1006);
  }

  const realFetch = fetch.bind(window);
  const isOwnFile = async (url: string): Promise<boolean> =>
    url.startsWith(`${location.origin}/`) && (await realFetch(url)).ok;

  for (const interceptor of [new FetchInterceptor(), new XMLHttpRequestInterceptor()]) {
    interceptor.apply();
    interceptor.on('request', async ({ request, controller }) => {
      const { protocol, pathname, search } = new URL(request.url);
      if (!protocol.startsWith('http')) return;
      if (request.method === 'GET' && (await isOwnFile(request.url))) return;
      const response = await answer(request);
      if (response) log(`${request.method} ${pathname}${search} → ${response.status || 'no answer'}`);
      else log(`Not in this kata's API: ${request.method} ${request.url}`);
      controller.respondWith(response ?? Response.error());
    });
  }
  const webSockets = new WebSocketInterceptor();
  webSockets.apply();
  webSockets.on('connection', (connection) => void connect(connection));

  return (next) => {
    mode = next;
    if (mode === 'failing') for (const socket of sockets) socket.close(1011, FAILING);
  };
}
