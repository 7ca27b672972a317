import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';
import { emit } from './emit.ts';

const STATES = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 };
const LATENCY_MS = 50;

/** The server's end of a WebSocket that the page opened. Call its methods inside `page.act`. */
export interface ServerSocket {
  readonly url: URL;
  /** Neither side has closed it. */
  readonly isOpen: boolean;
  /** What the page has sent. */
  readonly received: string[];
  send: (text: string) => void;
  /** Closes it from the server's side. 1006 is a broken connection, which fires `error` first. */
  close: (code?: number) => void;
}

interface Server {
  /** Addresses that start with this are answered. */
  url: string | undefined;
  refuses: (() => boolean) | undefined;
  sockets: ServerSocket[];
  onUnserved: (what: string) => void;
}

/** Replaces jsdom's WebSocket with one whose server is the grader. */
export function addWebSocket(window: PageWindow, clock: Clock, server: Server): void {
  class WebSocket extends window.EventTarget {
    readonly url: string;
    readyState = STATES.CONNECTING;
    readonly #received: string[] = [];

    constructor(address: unknown) {
      super();
      const url = new URL(String(address), window.location.href);
      this.url = url.href;
      if (server.url === undefined || !url.href.startsWith(server.url)) {
        server.onUnserved(`a WebSocket to ${url.href}`);
        clock.after(LATENCY_MS, () => this.#closed(1006));
        return;
      }
      const isOpen = (): boolean => this.readyState <= STATES.OPEN;
      server.sockets.push({
        url,
        received: this.#received,
        get isOpen() {
          return isOpen();
        },
        send: (data) => {
          if (this.readyState === STATES.OPEN) emit(this, new window.MessageEvent('message', { data }));
        },
        close: (code = 1000) => this.#closed(code),
      });
      clock.after(LATENCY_MS, () => {
        if (this.readyState !== STATES.CONNECTING) return;
        if (server.refuses?.()) return this.#closed(1006);
        this.readyState = STATES.OPEN;
        emit(this, new window.Event('open'));
      });
    }

    send(data: unknown): void {
      if (this.readyState === STATES.CONNECTING) {
        throw new window.DOMException('The WebSocket is still connecting.', 'InvalidStateError');
      }
      if (this.readyState === STATES.OPEN) this.#received.push(String(data));
    }

    close(code = 1000): void {
      if (this.readyState > STATES.OPEN) return;
      // As in a browser, the close event comes late: after a socket opened at the same time has connected.
      const [ending, wait] = this.readyState === STATES.OPEN ? [code, 2 * LATENCY_MS] : [1006, 1];
      this.readyState = STATES.CLOSING;
      clock.after(wait, () => this.#closed(ending));
    }

    #closed(code: number): void {
      if (this.readyState === STATES.CLOSED) return;
      this.readyState = STATES.CLOSED;
      if (code === 1006) emit(this, new window.Event('error'));
      emit(this, new window.CloseEvent('close', { code, wasClean: code !== 1006 }));
    }
  }
  define(window, { WebSocket: Object.assign(WebSocket, STATES) });
  Object.assign(WebSocket.prototype, STATES);
}
