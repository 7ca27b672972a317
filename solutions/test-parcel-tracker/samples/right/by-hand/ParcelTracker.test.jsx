import '@testing-library/jest-dom/vitest';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import ParcelTracker from './ParcelTracker';

const PARCEL = 'https://parcels.example/api/parcels/:code';
const waiting = {};
const server = setupServer(
  http.get(PARCEL, ({ params }) => new Promise((reply) => (waiting[params.code] = reply))),
);
beforeAll(() => server.listen());
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

async function reply(code, response) {
  await waitFor(() => expect(waiting[code]).toBeDefined());
  waiting[code](response);
  delete waiting[code];
  await act(() => delay(60));
}

test('each kind of reply in turn', async () => {
  const { rerender, container } = render(<ParcelTracker code="a" />);
  expect(container).toHaveTextContent('Loading');
  await reply('a', HttpResponse.error());
  await userEvent.click(await screen.findByRole('button'));
  await reply('a', HttpResponse.json({}, { status: 404 }));
  await screen.findByText('No such parcel');
  rerender(<ParcelTracker code="b" />);
  await waitFor(() => expect(waiting.b).toBeDefined());
  rerender(<ParcelTracker code="c" />);
  await reply('c', HttpResponse.json({ stops: ['Zug', 'Ayr'] }));
  await reply('b', HttpResponse.json({ stops: ['Old'] }));
  expect(container).toHaveTextContent('ZugAyr');
  expect(container).not.toHaveTextContent('Loading');
});
