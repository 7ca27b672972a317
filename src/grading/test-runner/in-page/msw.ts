// A bundle of its own, which only tests that import msw load.
import { delay, getResponse, http, HttpResponse, passthrough, type RequestHandler } from 'msw';
import type { PageRequest, Runner } from '../types.ts';
import { rest } from './msw-rest.ts';

/** Version 2, and version 1's `rest`. */
export const api = { http, HttpResponse, delay, passthrough, rest };

export async function respond(
  handlers: RequestHandler[],
  { url, method, headers, body }: PageRequest,
): ReturnType<Runner['answer']> {
  const request = new Request(url, { method, headers, body: body === '' ? undefined : body });
  const response = await getResponse(handlers, request).catch((error: unknown) => {
    if (error instanceof Response) return error;
    const { name, message } = Object(error) as Error;
    return HttpResponse.json({ name, message }, { status: 500 });
  });
  if (!response || response.headers.get('x-msw-intention') === 'passthrough') return 'unserved';
  if (response.type === 'error') return 'broken';
  const { status, statusText } = response;
  return { status, statusText, headers: [...response.headers], body: await response.text() };
}
