import { getResponse, type RequestHandler } from 'msw';
import { CheckFailure } from '../failure.ts';
import type { Clock } from '../window/clock.ts';
import { ORIGIN } from '../window/window.ts';
import { listOf } from '../wording.ts';
import type { Exchange, Network, NetworkError, Reply } from './network.ts';
import { mayAnswer, sortHandlers } from './routing.ts';
import { fileFor, type ServedFile } from './served-file.ts';

/** A broken connection, an HTTP error status, or one with a body. */
export type Fault = 'network' | number | { status: number; body: unknown };

export interface ApiRequest {
  method: string;
  url: URL;
  /** The body that was sent: parsed when it is JSON, else text. */
  body: unknown;
  /** The body of the reply, likewise, once there is one. */
  reply?: unknown;
  state: 'pending' | 'answered' | 'failed' | 'aborted';
  /** A TanStack query was fetching when it was sent. */
  duringQuery: boolean;
}

interface ApiOptions {
  network: Network;
  clock: () => Clock;
  files: readonly ServedFile[];
  isQueryFetching: () => boolean;
  /** Something happened that the page may take a moment to react to. */
  onTraffic: () => void;
  onProblem: (problem: unknown) => void;
}

const LATENCY_MS = 50;
const MOST_UNPROMPTED = 250;

/** The server behind one tab's network, which a grader can watch, hold up and fail. */
export class Api {
  /** The requests to the kata's API. Those for anything else are not listed. */
  readonly requests: ApiRequest[] = [];
  /** Replace these to change what the server says. */
  handlers: readonly RequestHandler[] = [];
  /** While true, new requests get no reply until `page.release`. */
  holding = false;
  /** While set, replies fail this way. A function picks per request. */
  fault: Fault | ((request: ApiRequest) => Fault | undefined) | undefined;
  readonly #held = new Map<ApiRequest, Exchange>();
  /** The replies whose headers have been sent. */
  readonly #begun = new WeakMap<ApiRequest, Reply>();
  readonly #options: ApiOptions;
  #unprompted = 0;

  constructor(options: ApiOptions) {
    this.#options = options;
  }

  /** The requests that wait for `page.release`, oldest first. */
  get held(): ApiRequest[] {
    return [...this.#held.keys()];
  }

  /** A sentence on what the page asked for in vain, to go with a failure. */
  get unserved(): string | undefined {
    const { unserved } = this.#options.network;
    if (unserved.size === 0) return undefined;
    const known = sortHandlers(this.handlers).main.map(({ info }) => info.header);
    const asked = listOf([...unserved].slice(0, 3).map((one) => one.slice(0, 300)));
    return `The page asked for ${asked}, which this kata does not serve, so that failed as it would offline.${known.length > 0 ? ' Check the address against the brief.' : ''}`;
  }

  /** The user did something, so new requests are no longer unprompted. */
  prompt(): void {
    this.#unprompted = 0;
  }

  /** Takes up an exchange, and gives the function that aborts it. */
  receive(exchange: Exchange): () => void {
    const { method, url } = exchange.request;
    if (++this.#unprompted > MOST_UNPROMPTED) {
      this.#options.onProblem(
        new CheckFailure(
          'the requests to stop',
          `more than ${MOST_UNPROMPTED} requests with nothing to prompt them, the last to ${url}`,
          {
            cause:
              'A request that is sent while rendering, or by an effect that depends on its own result, repeats for ever.',
          },
        ),
      );
      return () => {};
    }
    const request: ApiRequest = {
      method,
      url: new URL(url),
      body: parsed(exchange.body),
      state: 'pending',
      duringQuery: this.#options.isQueryFetching(),
    };
    const isToApi = this.#isToApi(exchange.request);
    if (isToApi) this.requests.push(request);
    this.#options.onTraffic();
    if (isToApi && this.holding) this.#held.set(request, exchange);
    else this.#options.clock().after(LATENCY_MS, () => this.#answer(request, exchange));
    return () => {
      if (request.state === 'pending') request.state = 'aborted';
      this.#held.delete(request);
    };
  }

  release(request: ApiRequest, fault?: Fault): void {
    const exchange = this.#held.get(request);
    this.#held.delete(request);
    if (exchange) this.#answer(request, exchange, fault);
  }

  /** Sends a held request's status and headers. It stays held, for its body. */
  async releaseHeaders(request: ApiRequest): Promise<void> {
    const exchange = this.#held.get(request);
    if (!exchange?.onHead || this.#begun.has(request)) return;
    const reply = await this.#replyTo(exchange.request, undefined);
    if (typeof reply !== 'object' || request.state !== 'pending') return;
    this.#begun.set(request, reply);
    this.#options.onTraffic();
    const { status, statusText, headers } = reply;
    exchange.onHead({ status, statusText, headers });
  }

  /** The page is gone, and its requests with it. */
  drop(): void {
    for (const request of this.requests) if (request.state === 'pending') request.state = 'aborted';
    this.#held.clear();
  }

  /** A check with no handlers may still hold, fail or count requests, so there all but the work's own files count. */
  #isToApi(request: Request): boolean {
    const { main } = sortHandlers(this.handlers);
    if (main.length === 0) return !fileFor(this.#options.files, request, ORIGIN);
    return main.some((handler) => mayAnswer(handler, request));
  }

  #answer(request: ApiRequest, exchange: Exchange, forced?: Fault): void {
    const planned = this.requests.includes(request) ? this.fault : undefined;
    const fault = forced ?? (typeof planned === 'function' ? planned(request) : planned);
    const begun = this.#begun.get(request);
    // Once the status has gone out, only the connection can fail.
    const replying = begun
      ? Promise.resolve(fault === undefined ? begun : ('broken' as const))
      : this.#replyTo(exchange.request, fault);
    replying.then((reply) => {
      if (request.state !== 'pending') return;
      this.#options.onTraffic();
      request.state = typeof reply === 'object' && reply.status < 400 ? 'answered' : 'failed';
      if (typeof reply === 'object') request.reply = parsed(reply.text);
      const { network } = this.#options;
      network.deliver(exchange, reply);
      if (reply === 'unserved') network.unserved.add(`${request.method} ${request.url.href}`);
    }, this.#options.onProblem);
  }

  async #replyTo(request: Request, fault: Fault | undefined): Promise<Reply | NetworkError> {
    if (fault === 'network') return 'broken';
    if (fault !== undefined) {
      const { status, body } = typeof fault === 'number' ? { status: fault, body: {} } : fault;
      const headers = new Headers({ 'content-type': 'application/json; charset=utf-8' });
      return { status, statusText: '', headers, text: JSON.stringify(body) };
    }
    const { main, beside } = sortHandlers(this.handlers);
    const response = await getResponse([...main, ...beside], request);
    if (!response) {
      const file = fileFor(this.#options.files, request, ORIGIN);
      if (!file) return 'unserved';
      return {
        status: 200,
        statusText: 'OK',
        headers: new Headers({ 'content-type': file.type }),
        text: file.text,
      };
    }
    if (response.type === 'error') return 'broken';
    const { status, statusText, headers } = response;
    return { status, statusText, headers, text: await response.text() };
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text === '' ? undefined : text;
  }
}
