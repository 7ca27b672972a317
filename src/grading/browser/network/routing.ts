import { matchRequestUrl, type RequestHandler } from 'msw';

const asides = new WeakSet<RequestHandler>();

/**
 * Marks handlers for what an API offers beside a kata's subject. They answer only what no other handler does,
 * and their requests are never held, failed or counted.
 */
export function aside<Handler extends RequestHandler>(handlers: Handler[]): Handler[] {
  for (const handler of handlers) asides.add(handler);
  return handlers;
}

/** The handlers that the kata is about, and the rest. */
export function sortHandlers(
  handlers: readonly RequestHandler[],
): Record<'main' | 'beside', RequestHandler[]> {
  return {
    main: handlers.filter((one) => !asides.has(one)),
    beside: handlers.filter((one) => asides.has(one)),
  };
}

/** Whether a handler is for this method and address. One that decides in code may be for any. */
export function mayAnswer({ info }: RequestHandler, { method, url }: Request): boolean {
  const wanted = info as { method?: string | RegExp; path?: unknown };
  if (typeof wanted.path !== 'string' && !(wanted.path instanceof RegExp)) return true;
  const fits =
    typeof wanted.method === 'string'
      ? wanted.method.toUpperCase() === method.toUpperCase()
      : wanted.method?.test(method);
  return fits !== false && matchRequestUrl(new URL(url), wanted.path).matches;
}
