import {
  type Context,
  ensure,
  listOf,
  type OpenOptions,
  type Page,
  quote,
  type ServerSocket,
} from 'react-katas/kit';

export interface Props {
  service: string;
  onStatus: (status: string) => void;
}

export const CLEAN = 1000;
export const BROKEN = 1006;
/** The longest wait that the brief allows, and time for the new socket to connect. */
export const RECONNECTED_MS = 5200;

const addressOf = (service: string): string => `wss://status.example/services/${service}`;

export function openStatus(
  { open }: Context,
  service: string,
  options: Omit<OpenOptions<Props>, 'props'> & Partial<Pick<Props, 'onStatus'>> = {},
): Promise<Page<Props>> {
  return open({
    step: `opened the page for the service ${quote(service)}`,
    socketUrl: 'wss://status.example/',
    props: { service, onStatus: options.onStatus ?? (() => {}) },
    ...options,
  });
}

export function changeService(page: Page<Props>, service: string): Promise<void> {
  return page.setProps({ service }, `changed the service to ${quote(service)}`);
}

/** Expects one open socket for each service, and no other. */
export function expectSockets(page: Page<Props>, ...services: string[]): void {
  const describe = (addresses: string[]): string =>
    addresses.length === 0
      ? 'no open socket'
      : `${addresses.length === 1 ? 'one open socket' : `${addresses.length} open sockets`}, to ${listOf(addresses)}`;
  const wanted = services.map(addressOf).sort();
  const found = openSockets(page).map(addressTo).sort();
  ensure(found.join() === wanted.join(), describe(wanted), describe(found));
}

/** Sends messages one straight after another, with no render between them. */
export function send(page: Page<Props>, service: string, messages: string[], step: string): Promise<void> {
  const socket = socketFor(page, service);
  return page.act(step, () => messages.forEach((message) => socket.send(message)));
}

export function sendStatus(page: Page<Props>, service: string, ...statuses: string[]): Promise<void> {
  const step = `had the server send the status ${statuses.map(quote).join(' and straight away ')}`;
  const messages = statuses.map((status) => JSON.stringify({ type: 'status', status }));
  return send(page, service, messages, step);
}

/** Ends the connection from the server's side, and lets only an instant pass. */
export function drop(page: Page<Props>, service: string, code: number): Promise<void> {
  const socket = socketFor(page, service);
  const step = code === BROKEN ? 'broke the connection' : 'had the server close the socket';
  return page.atOnce(() => page.act(step, () => socket.close(code)));
}

function socketFor(page: Page<Props>, service: string): ServerSocket {
  const sockets = openSockets(page);
  const socket = sockets.find((one) => addressTo(one) === addressOf(service));
  ensure(socket, `an open socket to ${addressOf(service)}`, () =>
    sockets.length === 0 ? 'no open socket' : `only ${listOf(sockets.map(addressTo))}`,
  );
  return socket;
}

function openSockets(page: Page<Props>): ServerSocket[] {
  return page.sockets.filter(({ isOpen }) => isOpen);
}

function addressTo({ url }: ServerSocket): string {
  return url.origin + url.pathname;
}
