import { define, type PageWindow } from '../window/window.ts';
import type { Network, Reply } from './network.ts';

const NO_BODY = new Set([101, 204, 205, 304]);

/** Gives the page `fetch`, `Request`, `Response` and `Headers`, answered by the mock server. */
export function addFetch(window: PageWindow, network: Network): void {
  const { Promise: PagePromise, TypeError: PageTypeError, AbortController: PageAbortController } = window;
  const { parse } = window.JSON;
  // jsdom has none of these. In a browser, a page must never get the kit's: they would lead it to the kit's window.
  const own = window.Response ? window : globalThis;
  const { Request, Response, Headers, ReadableStream } = own;
  const bodyOf = (body: unknown): BodyInit | undefined =>
    own === window ? (body as BodyInit) : nodeBody(window, body);

  // Node's classes know neither relative addresses nor jsdom's signals and bodies.
  class PageRequest extends Request {
    readonly #signal: AbortSignal;
    constructor(input: unknown, init?: RequestInit | null) {
      const source = input instanceof Request ? input : new URL(String(input), window.location.href).href;
      super(source, { ...init, signal: undefined, body: bodyOf(init?.body) });
      const inherited = input instanceof PageRequest ? input.signal : undefined;
      this.#signal = init?.signal ?? inherited ?? new PageAbortController().signal;
    }
    override get signal(): AbortSignal {
      return this.#signal;
    }
  }
  class PageResponse extends Response {
    override async json(): Promise<unknown> {
      return parse(await this.text());
    }
  }

  const fetch = (input: unknown, init?: RequestInit): Promise<Response> =>
    new PagePromise((resolve, reject) => {
      const request = new PageRequest(input, init);
      const { signal, url, method, headers } = request;
      let lateBody: ReadableStreamDefaultController<Uint8Array> | undefined;
      let onLateBody = (_failure?: { error: unknown }): void => {};
      const respond = (body: BodyInit, head: Omit<Reply, 'text'>): Response => {
        const response = new PageResponse(NO_BODY.has(head.status) ? null : body, {
          ...head,
          headers: [...head.headers],
        });
        resolve(Object.defineProperty(response, 'url', { value: url }));
        return response;
      };
      const respondEarly = (head: Omit<Reply, 'text'>, abort: () => void): void => {
        const stream = new ReadableStream<Uint8Array>({
          start: (controller) => void (lateBody = controller),
          cancel: abort,
        });
        const response = respond(stream, head);
        // A browser's clock stands still while a body is read, so reading starts only when this one has come.
        const coming = new PagePromise<{ error: unknown } | undefined>((come) => (onLateBody = come));
        const read = response.text.bind(response);
        define(response, {
          text: () => coming.then((failure) => (failure ? PagePromise.reject(failure.error) : read())),
        });
      };
      const fail = (error: unknown): void =>
        lateBody ? (lateBody.error(error), onLateBody({ error })) : reject(error);
      const send = (body: string): void => {
        if (signal.aborted) return reject(signal.reason);
        const abort: () => void = network.server.receive({
          request: new globalThis.Request(url, {
            method,
            headers: [...headers],
            body: body === '' ? undefined : body,
          }),
          body,
          isFetch: true,
          onNetworkError() {
            const error = new PageTypeError('Failed to fetch');
            fail(error);
            return error;
          },
          onHead: (head) => respondEarly(head, abort),
          onReply({ text, ...head }) {
            if (!lateBody) return void respond(text, head);
            lateBody.enqueue(new TextEncoder().encode(text));
            lateBody.close();
            onLateBody();
          },
        });
        signal.addEventListener('abort', () => {
          abort();
          fail(signal.reason);
        });
      };
      if (request.body) request.text().then(send, reject);
      else send('');
    });
  define(window, { fetch, Request: PageRequest, Response: PageResponse, Headers });
}

function nodeBody(window: PageWindow, body: unknown): BodyInit | undefined {
  if (body instanceof window.URLSearchParams) return new URLSearchParams(body.toString());
  if (!(body instanceof window.FormData)) return (body ?? undefined) as BodyInit | undefined;
  const form = new FormData();
  for (const [name, value] of body) form.append(name, typeof value === 'string' ? value : value.name);
  return form;
}
