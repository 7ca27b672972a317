import '@testing-library/jest-dom/vitest';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import ParcelTracker from './ParcelTracker';

// A list of stops, a status, or a broken connection.
type Reply = string[] | number | 'broken';
const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

function serve(code: string, reply: Reply, gate?: Promise<void>) {
  const handler = vi.fn(async (): Promise<Response> => {
    await gate;
    if (reply === 'broken') return HttpResponse.error();
    return typeof reply === 'number'
      ? HttpResponse.json({}, { status: reply })
      : HttpResponse.json({ stops: reply });
  });
  server.use(http.get(`https://parcels.example/api/parcels/${code}`, handler));
  return handler;
}

function hold(code: string, reply: Reply) {
  let release = () => {};
  const handler = serve(code, reply, new Promise<void>((resolve) => (release = resolve)));
  return { release, asked: () => waitFor(() => expect(handler).toHaveBeenCalled()) };
}

const shown = () =>
  ['Loading', 'No such parcel', 'Something went wrong'].filter((text) =>
    document.body.textContent?.includes(text),
  );
const retry = () => screen.getByRole('button', { name: 'Try again' });

function expectLoading() {
  expect(shown()).toEqual(['Loading']);
  expect(document.body).not.toHaveTextContent('Leeds');
}

function expectShown(reply: Reply) {
  if (Array.isArray(reply)) {
    expect(shown()).toEqual([]);
    expect(screen.queryAllByRole('listitem').map((item) => item.textContent)).toEqual(
      reply.map((stop) => expect.stringContaining(stop)),
    );
  } else if (reply === 404) {
    expect(shown()).toEqual(['No such parcel']);
  } else {
    expect(shown()).toEqual(['Something went wrong']);
    expect(screen.getByRole('alert')).toHaveTextContent('Something went wrong');
    expect(retry()).toBeEnabled();
  }
}

const REPLIES: Reply[] = [['York', 'Leeds', 'Perth'], 404, 500, 'broken'];
const rows = (replies: Reply[]) => replies.map((reply) => ({ reply }));

test.for(rows([...REPLIES, [], ['York', 'Hull', 'York'], 400, 403, 429, 503]))(
  'loads, then shows $reply',
  async ({ reply }) => {
    const { asked, release } = hold('P1', reply);
    render(<ParcelTracker code="P1" />);
    expectLoading();
    await asked();
    expectLoading();
    release();
    await waitFor(() => expectShown(reply));
  },
);

test.for(rows([500, 'broken']))('tries again as often as it gets $reply', async ({ reply }) => {
  serve('P1', reply);
  render(<ParcelTracker code="P1" />);
  await waitFor(() => expectShown(reply));
  for (const next of [reply, reply, ['Leeds']]) {
    const handler = serve('P1', next);
    await userEvent.click(retry());
    await waitFor(() => expect(handler).toHaveBeenCalled());
    await act(() => delay(50));
    await waitFor(() => expectShown(next));
  }
  expect(screen.queryByRole('alert')).toBeNull();
});

test.for(rows(REPLIES))('a new code replaces $reply', async ({ reply }) => {
  serve('P1', reply);
  const { release } = hold('P2', ['Bath']);
  const { rerender } = render(<ParcelTracker code="P1" />);
  await waitFor(() => expectShown(reply));
  rerender(<ParcelTracker code="P2" />);
  await waitFor(expectLoading);
  release();
  await waitFor(() => expectShown(['Bath']));
});

test.for(rows(REPLIES))('ignores a late $reply', async ({ reply }) => {
  const late = hold('P1', reply);
  serve('P2', ['Bath']);
  const { rerender } = render(<ParcelTracker code="P1" />);
  await late.asked();
  rerender(<ParcelTracker code="P2" />);
  await waitFor(() => expectShown(['Bath']));
  late.release();
  await act(() => delay(100));
  expectShown(['Bath']);
});
