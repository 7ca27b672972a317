export interface Reply {
  status: number;
  statusText: string;
  headers: Headers;
  text: string;
}

/** The connection broke, or no server has that address. */
export type NetworkError = 'broken' | 'unserved';

/** One request as fetch and XMLHttpRequest see it. */
export interface Exchange {
  request: Request;
  body: string;
  isFetch?: boolean;
  /** The status and headers, where they come ahead of the body. */
  onHead?: (head: Omit<Reply, 'text'>) => void;
  onReply: (reply: Reply) => void;
  /** Gives what the page was failed with: the error, or the XMLHttpRequest. */
  onNetworkError: () => object;
}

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

/** What is at the other end of a page's connections. */
interface MockServer {
  /** Takes up an exchange, to `deliver` its end later, and gives the function that aborts it. */
  receive: (exchange: Exchange) => () => void;
  /** WebSockets to addresses that start with this are answered. */
  socketUrl?: string;
  refusesSockets?: () => boolean;
}

/** All that a page's fetch, XMLHttpRequest and WebSocket can reach. Nothing here opens a connection. */
export class Network {
  readonly sockets: ServerSocket[] = [];
  /** What the page asked for in vain. */
  readonly unserved = new Set<string>();
  readonly #offlineErrors = new WeakSet<object>();

  constructor(readonly server: MockServer) {}

  /** Hands the page its reply, or fails its request. */
  deliver(exchange: Exchange, reply: Reply | NetworkError): void {
    if (typeof reply === 'object') return exchange.onReply(reply);
    const error = exchange.onNetworkError();
    if (reply === 'unserved') this.#offlineErrors.add(error);
  }

  /** Whether a rejection is only that of an unserved request, which the work's author would never meet online. */
  isOfflineError(reason: unknown): boolean {
    const request: unknown = Object.getOwnPropertyDescriptor(Object(reason), 'request')?.value;
    return [reason, request].some((one) => this.#offlineErrors.has(one as object));
  }
}
