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
  expect(screen.queryByText('Loading')).not.toBeInTheDocument();
});

test('tries again after each error', async () => {
  const fail = (status: number) => http.get(PARCEL, () => new HttpResponse(null, { status }), { once: true });
  server.use(fail(500), fail(403));
  render(<ParcelTracker code="P2" />);
  await userEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  await userEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  expect(await screen.findByText('Bath')).toBeInTheDocument();
  expect(screen.queryByRole('alert')).not.toBeInTheDocument();
});

test('reports a broken connection', async () => {
  server.use(http.get(PARCEL, () => HttpResponse.error()));
  render(<ParcelTracker code="P1" />);
  expect(await screen.findByRole('alert')).toHaveTextContent('Something went wrong');
  expect(screen.queryByText('Loading')).not.toBeInTheDocument();
});

test('follows the code', async () => {
  const { rerender } = render(<ParcelTracker code="P1" />);
  await screen.findByText('York');
  rerender(<ParcelTracker code="P2" />);
  expect(screen.getByText('Loading')).toBeInTheDocument();
  expect(await screen.findByText('Bath')).toBeInTheDocument();
  rerender(<ParcelTracker code="P1" />);
  rerender(<ParcelTracker code="P2" />);
  expect(screen.getByText('Loading')).toBeInTheDocument();
});

test.each([200, 500])('ignores a late %i', async (status) => {
  const slow = vi.fn(() => delay(300).then(() => HttpResponse.json({ stops: ['York'] }, { status })));
  server.use(http.get(PARCEL.replace(':code', 'P1'), slow));
  const { rerender } = render(<ParcelTracker code="P1" />);
  await waitFor(() => expect(slow).toHaveBeenCalled());
  rerender(<ParcelTracker code="P2" />);
  await screen.findByText('Bath');
  await act(() => delay(400));
  expect(screen.getByRole('listitem')).toHaveTextContent('Bath');
});
