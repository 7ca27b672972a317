import type { Environment } from '../browser/environment.ts';
import type { Exchange } from '../browser/network/network.ts';
import type { Runner } from './types.ts';

/** About what msw takes under Node. */
const LATENCY_MS = 5;

/**
 * Hands a request to the msw server that the tests started, and gives the function that aborts it. Unlike a kata's
 * API, it is asked at once: by the time of the reply, a test may have changed its handlers.
 */
export function askTestServer(
  exchange: Exchange,
  runner: Runner,
  { clock, network }: Environment,
): () => void {
  const { url, method, headers } = exchange.request;
  let isAborted = false;
  void runner.answer({ url, method, body: exchange.body, headers: [...headers] }).then((reply) => {
    if (reply === 'unserved') network.unserved.add(`${method} ${url}`);
    clock.after(LATENCY_MS, () => {
      if (isAborted) return;
      if (typeof reply !== 'object') return network.deliver(exchange, reply);
      const { status, statusText, body: text } = reply;
      network.deliver(exchange, { status, statusText, text, headers: new Headers(reply.headers) });
    });
  });
  return () => (isAborted = true);
}
