import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { UsageError } from '../text/usage-error.ts';

export type Handler = (request: IncomingMessage, response: ServerResponse, url: URL) => void | Promise<void>;

export interface LoopbackServer {
  port: number;
  /** Every origin that this server answers to. */
  origins: string[];
  /** Never listens itself: it emits the `upgrade` events that passed the checks. */
  upgrades: Server;
  serve(handler: Handler): void;
  close(): Promise<void>;
}

const PORTS_TRIED = 40;

/**
 * Listens on 127.0.0.1 and answers only its own pages: a foreign Host is a rebound domain name, and a
 * foreign Origin is another site's script. Unless `exact`, a taken port gives way to the next.
 */
export async function listenOnLoopback(wanted: number, exact: boolean): Promise<LoopbackServer> {
  const server = createServer();
  const port = await listen(server, wanted, exact);
  const origins = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${port}`).origin);
  const isOwn = ({ headers: { host, origin } }: IncomingMessage): boolean =>
    origins.includes(`http://${host}`) && (origin === undefined || origin === `http://${host}`);

  let handler: Handler = (_request, response) => send(response, 503, 'The server is still starting.');
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (!isOwn(request)) return send(response, 403, `This server answers only at ${origins[0]}.`);
    if (!request.url?.startsWith('/')) return send(response, 400, 'Ask for a path.');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // An endless loop in the student's app must not share a process with the page around it.
    response.setHeader('Origin-Agent-Cluster', '?1');
    await handler(request, response, new URL(`http://${request.headers.host}${request.url}`));
  };
  server.on('request', (request, response) => {
    answer(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else send(response, 500, error instanceof Error ? error.message : String(error));
    });
  });

  const upgrades = createServer();
  server.on('upgrade', (request, socket, head) => {
    if (!isOwn(request) || !upgrades.emit('upgrade', request, socket, head)) socket.destroy();
  });
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  return {
    port,
    origins,
    upgrades,
    serve: (next) => void (handler = next),
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}

export function send(
  response: ServerResponse,
  status: number,
  body: string | Uint8Array,
  type = 'text/plain',
): void {
  response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' });
  response.end(body);
}

async function listen(server: Server, wanted: number, exact: boolean): Promise<number> {
  for (let port = wanted; ; port += 1) {
    try {
      await once(
        server.listen(port < wanted + PORTS_TRIED && port <= 65535 ? port : 0, '127.0.0.1'),
        'listening',
      );
      return (server.address() as AddressInfo).port;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if ((code !== 'EADDRINUSE' && code !== 'EACCES') || port >= wanted + PORTS_TRIED) throw error;
      if (exact) {
        const why = code === 'EACCES' ? 'is not yours to use' : 'is taken';
        throw new UsageError(`Port ${port} ${why}. Give another with --port, or leave the flag out.`);
      }
    }
  }
}
