import { delay, http, HttpResponse, passthrough, type RequestHandler } from 'msw';
import { refusingOthers } from './unsupported.ts';

/** A reply as msw 1 builds it. */
interface Draft {
  status: number;
  statusText?: string;
  headers: Headers;
  body?: string;
  delay?: Parameters<typeof delay>[0];
  once?: boolean;
}

type Change = (draft: Draft) => unknown;
type Resolver = (request: object, compose: object, context: object) => Draft | Response | undefined;

const withBody =
  (type: string | undefined, write: (body: unknown) => string = String) =>
  (body: unknown): Change =>
  (draft) => {
    if (type) draft.headers.set('content-type', type);
    draft.body = write(body);
  };

const context = refusingOthers("msw's ctx", {
  status:
    (status: number, statusText?: string): Change =>
    (draft) =>
      Object.assign(draft, { status, statusText }),
  set:
    (name: string | Record<string, string>, value = ''): Change =>
    (draft) => {
      for (const pair of Object.entries(typeof name === 'string' ? { [name]: value } : name))
        draft.headers.append(...pair);
    },
  delay:
    (ms: Draft['delay'] = 5): Change =>
    (draft) =>
      (draft.delay = ms),
  json: withBody('application/json', JSON.stringify),
  text: withBody('text/plain'),
  xml: withBody('text/xml'),
  body: withBody(undefined),
});

function draftOf(...changes: Change[]): Draft {
  const draft = { status: 200, headers: new Headers() };
  for (const change of changes) change?.(draft);
  return draft;
}

const compose = Object.assign(draftOf, {
  once: (...changes: Change[]): Draft => ({ ...draftOf(...changes), once: true }),
  networkError: (): Response => HttpResponse.error(),
});

function handlerFor(method: keyof typeof http): (path: string, resolver: Resolver) => RequestHandler {
  return (path, resolver) => {
    let isSpent = false;
    return http[method](path, async ({ request, params, cookies }) => {
      if (isSpent) return undefined;
      const text = await request.clone().text();
      const isJson = text !== '' && request.headers.get('content-type')?.includes('json');
      const { headers } = request;
      const old = {
        url: new URL(request.url),
        method: request.method,
        headers,
        params,
        cookies,
        body: isJson ? JSON.parse(text) : text,
        json: async (): Promise<unknown> => JSON.parse(text),
        text: async () => text,
        passthrough,
      };
      const draft = await Promise.resolve(resolver(old, compose, context));
      if (!draft || 'ok' in draft) return draft;
      isSpent = draft.once === true;
      if (draft.delay !== undefined) await delay(draft.delay);
      return new HttpResponse([204, 205, 304].includes(draft.status) ? null : draft.body, draft);
    });
  };
}

/** msw 1's way to write handlers, on top of msw 2's. */
export const rest: object = Object.fromEntries(
  (Object.keys(http) as (keyof typeof http)[]).map((method) => [method, handlerFor(method)]),
);
