import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';
import { emit } from './emit.ts';
import type { Network, Reply } from './network.ts';

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };

/** Replaces jsdom's XMLHttpRequest, which axios uses, with one that the mock server answers. */
export function addXhr(window: PageWindow, network: Network, clock: Clock): void {
  const { parse } = window.JSON;

  class XMLHttpRequest extends window.EventTarget {
    readyState = STATES.UNSENT;
    status = 0;
    statusText = '';
    responseType = '';
    responseText = '';
    responseURL = '';
    response: unknown = null;
    timeout = 0;
    onloadend = null;
    readonly upload = new window.EventTarget();
    #method = 'GET';
    #sentHeaders = new Headers();
    #reply: Reply | undefined;
    #abort: (() => void) | undefined;

    open(method: string, url: unknown): void {
      this.#method = method.toUpperCase();
      this.responseURL = new URL(String(url), window.location.href).href;
      this.readyState = STATES.OPENED;
    }

    setRequestHeader(name: string, value: string): void {
      this.#sentHeaders.append(name, value);
    }

    getResponseHeader(name: string): string | null {
      return this.#reply?.headers.get(name) ?? null;
    }

    getAllResponseHeaders(): string {
      return Array.from(this.#reply?.headers ?? [], ([name, value]) => `${name}: ${value}\r\n`).join('');
    }

    overrideMimeType(): void {}

    send(sent?: string | null): void {
      const body = ['GET', 'HEAD'].includes(this.#method) ? '' : `${sent ?? ''}`;
      const init = { method: this.#method, headers: this.#sentHeaders, body: body === '' ? undefined : body };
      this.#abort = network.server.receive({
        request: new Request(this.responseURL, init),
        body,
        onNetworkError: () => {
          this.#end('error');
          return this;
        },
        onReply: (reply) => this.#receive(reply),
      });
      if (this.timeout > 0) clock.after(this.timeout, () => this.#end('timeout'));
    }

    abort(): void {
      this.#end('abort');
    }

    #receive(reply: Reply): void {
      this.#reply = reply;
      this.status = reply.status;
      this.statusText = reply.statusText;
      this.responseText = reply.text;
      this.response = this.responseType === 'json' ? parse(reply.text || 'null') : reply.text;
      this.#end('load');
    }

    #end(how: 'load' | 'error' | 'timeout' | 'abort'): void {
      if (!this.#abort) return;
      this.#abort();
      this.#abort = undefined;
      this.readyState = STATES.DONE;
      for (const type of ['readystatechange', how, 'loadend']) emit(this, new window.ProgressEvent(type));
    }
  }
  define(window, { XMLHttpRequest: Object.assign(XMLHttpRequest, STATES) });
  Object.assign(XMLHttpRequest.prototype, STATES);
}
