import '@testing-library/jest-dom/vitest';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import ParcelTracker from './ParcelTracker';

const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

type Reply = () => Response | Promise<Response>;
const stops =
  (...names: string[]): Reply =>
  () =>
    HttpResponse.json({ stops: names });
const status =
  (code: number): Reply =>
  () =>
    HttpResponse.json({ message: 'No' }, { status: code });
const broken: Reply = () => HttpResponse.error();

function serve(code: string, reply: Reply) {
  const handler = vi.fn(reply);
  server.use(http.get(`https://parcels.example/api/parcels/${code}`, handler));
  return handler;
}

// Keeps the reply back until the test lets it go.
function hold(code: string, reply: Reply) {
  let release = () => {};
  const gate = new Promise<void>((resolve) => (release = resolve));
  const handler = serve(code, () => gate.then(reply));
  return { release, asked: () => waitFor(() => expect(handler).toHaveBeenCalled()) };
}

const settle = () => act(() => delay(200));
const page = () => document.body;
const tryAgain = async () => userEvent.click(await screen.findByRole('button', { name: /try again/i }));

function expectStops(...names: string[]) {
  return waitFor(() => {
    const items = screen.getAllByRole('listitem').map((item) => item.textContent);
    expect(items).toEqual(names.map((name) => expect.stringContaining(name)));
  });
}

describe('loading', () => {
  it('shows until the reply comes, and not after', async () => {
    const reply = hold('P1', stops('Leeds'));
    render(<ParcelTracker code="P1" />);
    expect(page()).toHaveTextContent(/loading/i);
    await reply.asked();
    await settle();
    expect(page()).toHaveTextContent(/loading/i);
    reply.release();
    await expectStops('Leeds');
    expect(page()).not.toHaveTextContent(/loading/i);
  });

  it('ends for a parcel with no stops', async () => {
    const handler = serve('P1', stops());
    render(<ParcelTracker code="P1" />);
    await waitFor(() => expect(handler).toHaveBeenCalled());
    await waitFor(() => expect(page()).not.toHaveTextContent(/loading/i));
    expect(screen.queryByRole('alert')).not.toBeInTheDocument();
  });
});

describe('the stops', () => {
  it('are listed in the order of the reply', async () => {
    serve('P1', stops('York', 'Bath', 'Leeds', 'Bath', 'Hull'));
    render(<ParcelTracker code="P1" />);
    await expectStops('York', 'Bath', 'Leeds', 'Bath', 'Hull');
  });
});

describe('an unknown parcel', () => {
  it('says so', async () => {
    serve('P1', status(404));
    render(<ParcelTracker code="P1" />);
    await waitFor(() => expect(page()).toHaveTextContent(/no such parcel/i));
    expect(page()).not.toHaveTextContent(/something went wrong/i);
    expect(page()).not.toHaveTextContent(/loading/i);
  });
});

describe('a failure', () => {
  it.each([
    ['a 400', status(400)],
    ['a 403', status(403)],
    ['a 500', status(500)],
    ['a 503', status(503)],
    ['a broken connection', broken],
  ])('from %s shows an alert, and can be tried again', async (_name, reply) => {
    serve('P1', reply);
    render(<ParcelTracker code="P1" />);
    expect(await screen.findByRole('alert')).toHaveTextContent(/something went wrong/i);
    expect(page()).not.toHaveTextContent(/no such parcel/i);
    expect(page()).not.toHaveTextContent(/loading/i);
    serve('P1', stops('Leeds', 'York'));
    await tryAgain();
    await expectStops('Leeds', 'York');
    expect(page()).not.toHaveTextContent(/something went wrong/i);
  });

  it('can be tried again more than once', async () => {
    serve('P1', status(500));
    render(<ParcelTracker code="P1" />);
    await screen.findByRole('alert');
    const second = hold('P1', status(500));
    await tryAgain();
    await second.asked();
    expect(page()).toHaveTextContent(/loading/i);
    second.release();
    await settle();
    await screen.findByRole('alert');
    serve('P1', stops('Leeds'));
    await tryAgain();
    await expectStops('Leeds');
  });
});

describe('a new code', () => {
  it.each([
    ['stops', stops('Leeds'), /leeds/i],
    ['a 404', status(404), /no such parcel/i],
    ['a failure', status(500), /something went wrong/i],
  ])('replaces %s', async (_name, reply, old) => {
    serve('P1', reply);
    const next = hold('P2', stops('Derby', 'Exeter'));
    const { rerender } = render(<ParcelTracker code="P1" />);
    await waitFor(() => expect(page()).toHaveTextContent(old));
    rerender(<ParcelTracker code="P2" />);
    await next.asked();
    await waitFor(() => expect(page()).toHaveTextContent(/loading/i));
    expect(page()).not.toHaveTextContent(old);
    next.release();
    await expectStops('Derby', 'Exeter');
    expect(page()).not.toHaveTextContent(old);
  });

  it.each([
    ['stops', stops('Leeds')],
    ['404', status(404)],
    ['failure', broken],
  ])('is not overwritten by the old code’s late %s', async (_name, reply) => {
    const old = hold('P1', reply);
    serve('P2', stops('Derby'));
    const { rerender } = render(<ParcelTracker code="P1" />);
    await old.asked();
    rerender(<ParcelTracker code="P2" />);
    await expectStops('Derby');
    old.release();
    await settle();
    expect(page()).not.toHaveTextContent(/leeds|no such parcel|something went wrong/i);
    await expectStops('Derby');
  });

  it('keeps loading when the old reply comes first', async () => {
    const old = hold('P1', stops('Leeds'));
    const next = hold('P2', stops('Derby'));
    const { rerender } = render(<ParcelTracker code="P1" />);
    await old.asked();
    rerender(<ParcelTracker code="P2" />);
    await next.asked();
    old.release();
    await settle();
    expect(page()).not.toHaveTextContent(/leeds/i);
    expect(page()).toHaveTextContent(/loading/i);
    next.release();
    await expectStops('Derby');
  });
});
