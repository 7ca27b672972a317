import { act, render, screen } from '@testing-library/react';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import ParcelTracker from './ParcelTracker';

const PARCEL = 'https://parcels.example/api/parcels/:code';
const replies = vi.fn();
const server = setupServer(http.get(PARCEL, ({ params }) => replies(params.code)));
beforeAll(() => server.listen());
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

test('asks twice', async () => {
  replies.mockReturnValueOnce(HttpResponse.error()).mockReturnValueOnce(new Response(null, { status: 404 }));
  render(<ParcelTracker code="k" />);
  screen.getByText('Loading');
  (await screen.findByRole('button')).click();
  await screen.findByText('No such parcel');
  expect(replies.mock.calls).toEqual([['k'], ['k']]);
});

test('shows the last code only', async () => {
  replies.mockImplementation(async (code) => {
    await delay(code === 'one' ? 350 : 10);
    return HttpResponse.json({ stops: [`to ${code}`, 'from'] });
  });
  const { rerender } = render(<ParcelTracker code="one" />);
  rerender(<ParcelTracker code="two" />);
  await act(() => new Promise((resolve) => setTimeout(resolve, 600)));
  expect(screen.getAllByText(/^(to |from|Loading)/).map((one) => one.textContent)).toEqual([
    'to two',
    'from',
  ]);
});
