import type { ServerResponse } from 'node:http';
import { type Handler, type LoopbackServer, send } from '../../loopback/loopback-server.ts';
import { bundlePage } from './own-bundles.ts';
import type { PageState, SolutionView } from './page-state.ts';
import { REVIEW_PATH } from './pull-request/review-state.ts';

export interface PageActions {
  state(): PageState;
  /** Undefined unless the solution is revealed. */
  solution(): Promise<SolutionView | undefined>;
  reveal(): void;
  hint(): void;
  /** The welcome has been read. */
  welcomed(): void;
  /** Moves to this kata, or else to the next. */
  next(id: string | null): Promise<void>;
  review: Handler;
}

const DOCUMENT = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>React katas</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/page.css">
<div id="root"></div>
<script type="module" src="/page.js"></script>
</html>`;

/** Serves the page around the app. Gives the function that sends open pages the latest state. */
export async function servePage(
  server: LoopbackServer,
  appOrigins: string[],
  actions: PageActions,
): Promise<() => void> {
  const { code, css } = await bundlePage();
  const policy = [
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:",
    `base-uri 'none'; form-action 'none'; frame-ancestors 'none'; frame-src ${appOrigins.join(' ')}`,
  ].join('; ');
  /** Each open page, and what it was last sent. */
  const listeners = new Map<ServerResponse, string>();
  const publish = (): void => {
    if (listeners.size === 0) return;
    const event = stateEvent(actions);
    for (const [listener, last] of listeners) {
      if (event !== last) listener.write(event);
      listeners.set(listener, event);
    }
  };

  const reads: Record<string, (response: ServerResponse) => void | Promise<void>> = {
    '/': (response) =>
      send(response.setHeader('Content-Security-Policy', policy), 200, DOCUMENT, 'text/html'),
    '/page.js': (response) => send(response, 200, code, 'text/javascript'),
    '/page.css': (response) => send(response, 200, css, 'text/css'),
    '/events'(response) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
      response.once('close', () => listeners.delete(response));
      listeners.set(response, '');
      publish();
    },
    async '/solution'(response) {
      const solution = await actions.solution();
      if (solution) send(response, 200, JSON.stringify(solution), 'application/json');
      else send(response, 403, 'The solution has not been revealed.');
    },
  };
  const writes: Record<string, (url: URL) => void | Promise<void>> = {
    '/reveal': () => actions.reveal(),
    '/hint': () => actions.hint(),
    '/welcomed': () => actions.welcomed(),
    '/next': (url) => actions.next(url.searchParams.get('kata')),
  };

  server.serve(async (request, response, url) => {
    if (url.pathname === REVIEW_PATH) {
      await actions.review(request, response, url);
      return publish();
    }
    const read = request.method === 'GET' && reads[url.pathname];
    if (read) return read(response);
    const write = request.method === 'POST' && writes[url.pathname];
    if (!write) return send(response, 404, 'Not found.');
    // A browser names the origin of every POST, and the server has checked any that is named.
    if (!request.headers.origin) return send(response, 403, 'Only the preview page may ask for this.');
    await write(url);
    publish();
    response.writeHead(204).end();
  });
  return publish;
}

/** This runs on a timer, where a progress file that cannot be read would otherwise end the process. */
function stateEvent(actions: PageActions): string {
  try {
    return `data: ${JSON.stringify(actions.state())}\n\n`;
  } catch (error) {
    return `event: fault\ndata: ${JSON.stringify((error as Error).message)}\n\n`;
  }
}
