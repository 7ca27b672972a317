import '@testing-library/jest-dom/vitest';
import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import ParcelTracker from './ParcelTracker';

const PARCEL = 'https://parcels.example/api/parcels/:code';
const STOPS: Record<string, string[]> = { P1: ['York', 'Hull', 'Leeds'], P2: ['Bath'] };
const server = setupServer(
  http.get<{ code: string }>(PARCEL, ({ params }) => {
    const stops = STOPS[params.code];
    return stops ? HttpResponse.json({ stops }) : new HttpResponse(null, { status: 404 });
  }),
);

beforeAll(() => server.listen());
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

test('shows Loading until the reply comes', async () => {
  render(<ParcelTracker code="P2" />);
  expect(screen.getByText('Loading')).toBeInTheDocument();
  await screen.findByText('Bath');
  expect(screen.queryByText('Loading')).not.toBeInTheDocument();
});

test('lists the stops in order', async () => {
  render(<ParcelTracker code="P1" />);
  const items = await screen.findAllByRole('listitem');
  expect(items.map((item) => item.textContent)).toEqual(['York', 'Hull', 'Leeds']);
});

test('says when there is no such parcel', async () => {
  render(<ParcelTracker code="P9" />);
  expect(await screen.findByText('No such parcel')).toBeInTheDocument();
});

test('tries again after an error', async () => {
  server.use(http.get(PARCEL, () => new HttpResponse(null, { status: 500 }), { once: true }));
  render(<ParcelTracker code="P2" />);
  expect(await screen.findByRole('alert')).toHaveTextContent('Something went wrong');
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(await screen.findByText('Bath')).toBeInTheDocument();
});

test('reports a broken connection', async () => {
  server.use(http.get(PARCEL, () => HttpResponse.error()));
  render(<ParcelTracker code="P1" />);
  expect(await screen.findByRole('alert')).toHaveTextContent('Something went wrong');
});

test('follows the code', async () => {
  const { rerender } = render(<ParcelTracker code="P1" />);
  await screen.findByText('York');
  rerender(<ParcelTracker code="P2" />);
  expect(await screen.findByText('Bath')).toBeInTheDocument();
});

test('ignores a late reply', async () => {
  const slow = vi.fn(() => delay(300));
  // A handler that returns nothing leaves the reply to the next one.
  server.use(http.get(PARCEL.replace(':code', 'P1'), slow));
  const { rerender } = render(<ParcelTracker code="P1" />);
  await waitFor(() => expect(slow).toHaveBeenCalled());
  rerender(<ParcelTracker code="P2" />);
  await screen.findByText('Bath');
  await act(() => delay(400));
  expect(screen.getByRole('listitem')).toHaveTextContent('Bath');
});
