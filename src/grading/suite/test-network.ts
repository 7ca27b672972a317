import type { Exchange } from '../browser/network/api.ts';
import type { Clock } from '../browser/window/clock.ts';
import type { Runner } from './types.ts';

/** About what msw takes under Node. */
const LATENCY_MS = 5;
const MOST_NAMED = 3;

/** Hands a page's requests to the msw server that its tests started. Nothing here opens a connection. */
export class TestNetwork {
  readonly #clock: Clock;
  readonly #answer: Runner['answer'];
  readonly #unserved = new Set<string>();
  readonly #offlineErrors = new WeakSet<object>();

  constructor(clock: Clock, answer: Runner['answer']) {
    this.#clock = clock;
    this.#answer = answer;
  }

  /** Starts an exchange, and gives the function that aborts it. */
  send({ request, body, onReply, onNetworkError }: Exchange): () => void {
    const { url, method } = request;
    let isAborted = false;
    void this.#answer({ url, method, body, headers: [...request.headers] }).then((reply) => {
      if (reply === 'unserved') this.noteUnserved(`${method} ${url}`);
      this.#clock.after(LATENCY_MS, () => {
        if (isAborted) return;
        if (typeof reply === 'object') {
          const { status, statusText, headers, body: text } = reply;
          return onReply({ status, statusText, text, headers: new Headers(headers) });
        }
        const error = onNetworkError();
        if (reply === 'unserved') this.#offlineErrors.add(error);
      });
    });
    return () => (isAborted = true);
  }

  noteUnserved(what: string): void {
    if (this.#unserved.size < MOST_NAMED) this.#unserved.add(what.slice(0, 200));
  }

  /** What was asked for in vain since the last call. */
  takeUnserved(): string[] {
    const asked = [...this.#unserved];
    this.#unserved.clear();
    return asked;
  }

  /** Whether a rejection is only that of a request which a real server would have answered. */
  isOfflineError(reason: unknown): boolean {
    const request: unknown = Object.getOwnPropertyDescriptor(Object(reason), 'request')?.value;
    return [reason, request].some((one) => this.#offlineErrors.has(one as object));
  }
}
