import '@testing-library/jest-dom/vitest';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import ParcelTracker from './ParcelTracker';

// Every request waits here until a test answers it.
let waiting: { code: string; send: (response: Response) => void }[] = [];

const server = setupServer(
  http.get(
    'https://parcels.example/api/parcels/:code',
    ({ params }) => new Promise<Response>((send) => waiting.push({ code: String(params.code), send })),
  ),
);

beforeAll(() => server.listen());
beforeEach(() => {
  waiting = [];
});
afterAll(() => server.close());

async function requestFor(code: string) {
  await waitFor(() => expect(waiting.map((request) => request.code)).toContain(code));
}

async function answer(code: string, response: Response) {
  await requestFor(code);
  const requests = waiting.filter((request) => request.code === code);
  waiting = waiting.filter((request) => request.code !== code);
  await act(async () => {
    for (const request of requests) request.send(requests.length > 1 ? response.clone() : response);
    await new Promise((resolve) => setTimeout(resolve, 150));
  });
}

test('shows Loading until the stops arrive', async () => {
  render(<ParcelTracker code="AB1" />);
  expect(screen.getByText(/loading/i)).toBeVisible();
  await requestFor('AB1');
  expect(screen.getByText(/loading/i)).toBeVisible();
  await answer('AB1', HttpResponse.json({ stops: ['Leeds'] }));
  expect(await screen.findByRole('listitem')).toHaveTextContent('Leeds');
  expect(screen.queryByText(/loading/i)).toBeNull();
});

test('lists every stop in order', async () => {
  const stops = ['Perth', 'Carlisle', 'York', 'Carlisle', 'Dover'];
  render(<ParcelTracker code="AB1" />);
  await answer('AB1', HttpResponse.json({ stops }));
  const items = await screen.findAllByRole('listitem');
  expect(items).toHaveLength(stops.length);
  stops.forEach((stop, index) => expect(items[index]).toHaveTextContent(stop));
});

test('a 404 is No such parcel', async () => {
  render(<ParcelTracker code="AB1" />);
  await answer('AB1', new HttpResponse(null, { status: 404 }));
  expect(await screen.findByText(/no such parcel/i)).toBeVisible();
  expect(screen.queryByText(/something went wrong/i)).toBeNull();
  expect(screen.queryByText(/loading/i)).toBeNull();
});

for (const status of [401, 429, 500, 502]) {
  test(`a ${status} is an alert with a button`, async () => {
    render(<ParcelTracker code="AB1" />);
    await answer('AB1', HttpResponse.json({ error: 'Sorry' }, { status }));
    expect(await screen.findByRole('alert')).toHaveTextContent('Something went wrong');
    expect(screen.getByRole('button', { name: 'Try again' })).toBeEnabled();
    expect(screen.queryByText(/no such parcel/i)).toBeNull();
    expect(screen.queryByText(/loading/i)).toBeNull();
  });
}

test('a broken connection is an alert with a button', async () => {
  render(<ParcelTracker code="AB1" />);
  await answer('AB1', HttpResponse.error());
  expect(await screen.findByRole('alert')).toHaveTextContent('Something went wrong');
  expect(screen.queryByText(/loading/i)).toBeNull();
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await answer('AB1', HttpResponse.json({ stops: ['Leeds'] }));
  expect(await screen.findByRole('listitem')).toHaveTextContent('Leeds');
});

test('Try again asks again, each time', async () => {
  render(<ParcelTracker code="AB1" />);
  await answer('AB1', new HttpResponse(null, { status: 500 }));
  fireEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  expect(await screen.findByText(/loading/i)).toBeVisible();
  await answer('AB1', new HttpResponse(null, { status: 500 }));
  fireEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  await answer('AB1', HttpResponse.json({ stops: ['Leeds'] }));
  expect(await screen.findByRole('listitem')).toHaveTextContent('Leeds');
  expect(screen.queryByText(/something went wrong/i)).toBeNull();
});

test('a new code loads and shows the new parcel', async () => {
  const { rerender } = render(<ParcelTracker code="AB1" />);
  await answer('AB1', HttpResponse.json({ stops: ['Leeds'] }));
  await screen.findByRole('listitem');
  rerender(<ParcelTracker code="CD2" />);
  expect(await screen.findByText(/loading/i)).toBeVisible();
  expect(screen.queryByText(/Leeds/)).toBeNull();
  await answer('CD2', HttpResponse.json({ stops: ['Truro'] }));
  expect(await screen.findByRole('listitem')).toHaveTextContent('Truro');
});

test('a new code clears an error, and Try again asks about the new code', async () => {
  const { rerender } = render(<ParcelTracker code="AB1" />);
  await answer('AB1', new HttpResponse(null, { status: 404 }));
  rerender(<ParcelTracker code="CD2" />);
  await answer('CD2', new HttpResponse(null, { status: 500 }));
  fireEvent.click(await screen.findByRole('button', { name: 'Try again' }));
  await answer('CD2', HttpResponse.json({ stops: ['Truro'] }));
  expect(await screen.findByRole('listitem')).toHaveTextContent('Truro');
  expect(screen.queryByText(/no such parcel|something went wrong/i)).toBeNull();
});

test('late stops for an earlier code are not shown', async () => {
  const { rerender } = render(<ParcelTracker code="AB1" />);
  await requestFor('AB1');
  rerender(<ParcelTracker code="CD2" />);
  await answer('CD2', HttpResponse.json({ stops: ['Truro'] }));
  await screen.findByRole('listitem');
  await answer('AB1', HttpResponse.json({ stops: ['Leeds'] }));
  expect(screen.getByRole('listitem')).toHaveTextContent('Truro');
  expect(screen.queryByText(/Leeds/)).toBeNull();
});

test('an earlier code’s stops are not shown while the new one loads', async () => {
  const { rerender } = render(<ParcelTracker code="AB1" />);
  await requestFor('AB1');
  rerender(<ParcelTracker code="CD2" />);
  await answer('AB1', HttpResponse.json({ stops: ['Leeds'] }));
  expect(screen.queryByText(/Leeds/)).toBeNull();
  expect(screen.getByText(/loading/i)).toBeVisible();
  await answer('CD2', HttpResponse.json({ stops: ['Truro'] }));
  expect(await screen.findByRole('listitem')).toHaveTextContent('Truro');
});

for (const status of [404, 500]) {
  test(`a late ${status} for an earlier code is not shown`, async () => {
    const { rerender } = render(<ParcelTracker code="AB1" />);
    await requestFor('AB1');
    rerender(<ParcelTracker code="CD2" />);
    await answer('CD2', HttpResponse.json({ stops: ['Truro'] }));
    await screen.findByRole('listitem');
    await answer('AB1', new HttpResponse(null, { status }));
    expect(screen.getByRole('listitem')).toHaveTextContent('Truro');
    expect(screen.queryByText(/no such parcel|something went wrong/i)).toBeNull();
  });
}
