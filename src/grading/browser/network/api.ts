import { getResponse, type RequestHandler } from 'msw';
import { CheckFailure } from '../failure.ts';
import type { Clock } from '../window/clock.ts';
import { listOf } from '../wording.ts';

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

export interface Reply {
  status: number;
  statusText: string;
  headers: Headers;
  text: string;
}

/** One request as fetch and XMLHttpRequest see it. */
export interface Exchange {
  request: Request;
  body: string;
  onReply: (reply: Reply) => void;
  onNetworkError: () => void;
}

interface Surroundings {
  clock: () => Clock;
  isQueryFetching: () => boolean;
  /** Something happened that the page may take a moment to react to. */
  onTraffic: () => void;
  onProblem: (problem: unknown) => void;
}

const LATENCY_MS = 50;
const MOST_UNPROMPTED = 250;

/** The mocked network of one tab. Nothing here opens a connection. */
export class Api {
  readonly requests: ApiRequest[] = [];
  /** Replace these to change what the server says. */
  handlers: readonly RequestHandler[] = [];
  /** While true, new requests get no reply until `page.release`. */
  holding = false;
  /** While set, replies fail this way. A function picks per request. */
  fault: Fault | ((request: ApiRequest) => Fault | undefined) | undefined;
  readonly #held = new Map<ApiRequest, Exchange>();
  readonly #around: Surroundings;
  #unprompted = 0;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** The requests that wait for `page.release`, oldest first. */
  get held(): ApiRequest[] {
    return [...this.#held.keys()];
  }

  /** The user did something, so new requests are no longer unprompted. */
  prompt(): void {
    this.#unprompted = 0;
  }

  /** Starts an exchange, and gives the function that aborts it. */
  send(exchange: Exchange): () => void {
    const { method, url } = exchange.request;
    if (++this.#unprompted > MOST_UNPROMPTED) {
      this.#around.onProblem(
        new CheckFailure(
          'the requests to stop',
          `more than ${MOST_UNPROMPTED} requests with nothing to prompt them, the last to ${url}`,
          'A request that is sent while rendering, or by an effect that depends on its own result, repeats for ever.',
        ),
      );
      return () => {};
    }
    const request: ApiRequest = {
      method,
      url: new URL(url),
      body: parsed(exchange.body),
      state: 'pending',
      duringQuery: this.#around.isQueryFetching(),
    };
    this.requests.push(request);
    this.#around.onTraffic();
    if (this.holding) this.#held.set(request, exchange);
    else this.#around.clock().after(LATENCY_MS, () => this.#answer(request, exchange));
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

  /** The page is gone, and its requests with it. */
  drop(): void {
    for (const request of this.requests) if (request.state === 'pending') request.state = 'aborted';
    this.#held.clear();
  }

  #answer(request: ApiRequest, exchange: Exchange, forced?: Fault): void {
    const fault = forced ?? (typeof this.fault === 'function' ? this.fault(request) : this.fault);
    this.#replyTo(exchange.request, fault).then((reply) => {
      if (request.state !== 'pending') return;
      request.state = reply && reply.status < 400 ? 'answered' : 'failed';
      request.reply = reply && parsed(reply.text);
      this.#around.onTraffic();
      if (reply) exchange.onReply(reply);
      else exchange.onNetworkError();
    }, this.#around.onProblem);
  }

  async #replyTo(request: Request, fault: Fault | undefined): Promise<Reply | undefined> {
    if (fault === 'network') return undefined;
    if (fault !== undefined) {
      const { status, body } = typeof fault === 'number' ? { status: fault, body: {} } : fault;
      const headers = new Headers({ 'content-type': 'application/json; charset=utf-8' });
      return { status, statusText: '', headers, text: JSON.stringify(body) };
    }
    const response = await getResponse([...this.handlers], request);
    if (!response) throw this.#unknownAddress(request);
    if (response.type === 'error') return undefined;
    const { status, statusText, headers } = response;
    return { status, statusText, headers, text: await response.text() };
  }

  #unknownAddress({ method, url }: Request): CheckFailure {
    const known = this.handlers.map(({ info }) => info.header);
    return new CheckFailure(
      known.length === 0 ? 'no request: this kata has no API' : `requests only to ${listOf(known, 'or')}`,
      `a request to an unknown address: ${method} ${url}`,
      'No request leaves the grader. Check the address against the brief.',
    );
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text === '' ? undefined : text;
  }
}
