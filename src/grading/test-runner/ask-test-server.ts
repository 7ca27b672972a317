import type { Environment } from '../browser/environment.ts';
import type { Exchange } from '../browser/network/network.ts';
import { jsonServer } from '../json-server/json-server.ts';
import type { Runner, TestProgram } from './types.ts';

/** About what a server on the same machine takes, or nock, or msw before its version 1. Since then it uses no timer. */
const LATENCY_MS = 5;

/** Takes up an exchange, and gives the function that aborts it. */
type Ask = (exchange: Exchange, runner: Runner, environment: Environment) => () => void;

/**
 * One test file's servers: the mocks that its tests started, and behind them the lab's json-server. Unlike a kata's
 * API, they are asked at once: by the time of the reply, a test may have changed its handlers.
 */
export function testServers({ jsonServer: setup, settings }: TestProgram): Ask {
  const database = setup && jsonServer(setup);
  return (exchange, runner, { clock, network }) => {
    const { url, method, headers } = exchange.request;
    const request = { url, method, body: exchange.body, headers: [...headers] };
    let isAborted = false;
    void runner.answer({ ...request, isFetch: exchange.isFetch }).then((mocked) => {
      const served = mocked === 'unserved' ? database?.(request) : undefined;
      const reply = served ?? mocked;
      if (reply === 'unserved') network.unserved.add(`${method} ${url}`);
      const isAtOnce = mocked !== 'unserved' && (settings.msw ?? 0) >= 1;
      clock.after(isAtOnce ? 0 : LATENCY_MS + (served ? setup!.delayMs : 0), () => {
        if (isAborted) return;
        if (typeof reply !== 'object') return network.deliver(exchange, reply);
        const { status, statusText, body: text } = reply;
        network.deliver(exchange, { status, statusText, text, headers: new Headers(reply.headers) });
      });
    });
    return () => (isAborted = true);
  };
}
