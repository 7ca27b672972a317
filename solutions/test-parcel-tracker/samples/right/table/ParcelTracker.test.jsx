import { act, fireEvent, render, screen } from '@testing-library/react';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import ParcelTracker from './ParcelTracker';

const PARCEL = 'https://parcels.example/api/parcels/:code';
const server = setupServer(
  http.get(PARCEL, async ({ params: { code } }) => {
    if (code === 'slow') await delay(400);
    if (code === 'cut') return HttpResponse.error();
    return HttpResponse.json({ stops: [code, 'Ayr'] }, { status: Number(code) || 200 });
  }),
);
beforeAll(() => server.listen());
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

it.each([
  ['404', /No such parcel/],
  ['503', /went wrong/],
  ['cut', /went wrong/],
  ['Wick', /WickAyr/],
])('%s, after a slow one', async (code, shown) => {
  const view = render(<ParcelTracker code="slow" />);
  await act(() => delay(150));
  view.rerender(<ParcelTracker code={code} />);
  await act(() => delay(500));
  expect(document.body.textContent).toMatch(shown);
  expect(document.body.textContent).not.toMatch(/Loading/);
});

it('loads again on request', async () => {
  render(<ParcelTracker code="500" />);
  fireEvent.click(await screen.findByRole('button', { name: /again/ }));
  expect(screen.queryByText('Loading')).not.toBeNull();
});
