import type { Clock } from '../window/clock.ts';
import { define, type PageWindow } from '../window/window.ts';
import { emit } from './emit.ts';
import type { Network } from './network.ts';

const STATES = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 };
const LATENCY_MS = 50;

/** Replaces jsdom's WebSocket with one that the mock server answers. */
export function addWebSocket(window: PageWindow, network: Network, clock: Clock): void {
  const { socketUrl, refusesSockets } = network.server;
  class WebSocket extends window.EventTarget {
    readonly url: string;
    readyState = STATES.CONNECTING;
    readonly #received: string[] = [];

    constructor(address: unknown) {
      super();
      const url = new URL(String(address), window.location.href);
      this.url = url.href;
      if (socketUrl === undefined || !url.href.startsWith(socketUrl)) {
        network.unserved.add(`a WebSocket to ${url.href}`);
        clock.after(LATENCY_MS, () => this.#closed(1006));
        return;
      }
      const isOpen = (): boolean => this.readyState <= STATES.OPEN;
      network.sockets.push({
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
        if (refusesSockets?.()) return this.#closed(1006);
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
