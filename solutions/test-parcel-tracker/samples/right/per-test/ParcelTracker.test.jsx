import '@testing-library/jest-dom/vitest';
import { render, screen, waitForElementToBeRemoved, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { delay, http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import ParcelTracker from './ParcelTracker';

const server = setupServer();
beforeAll(() => server.listen());
afterEach(() => server.resetHandlers());
afterAll(() => server.close());
const serve = (code, resolver) => server.use(http.get(`*/parcels/${code}`, resolver));
const stops = (...names) => HttpResponse.json({ stops: names });

describe('ParcelTracker', () => {
  it('recovers, and lists', async () => {
    serve('x', () => HttpResponse.error());
    render(<ParcelTracker code="x" />);
    await screen.findByRole('alert');
    serve('x', () => delay(100).then(() => stops('b', 'a')));
    await userEvent.click(screen.getByRole('button'));
    await waitForElementToBeRemoved(() => screen.queryByText('Loading'));
    expect(within(screen.getByRole('list')).getAllByRole('listitem')[0]).toHaveTextContent('b');
    expect(screen.queryByText(/loading/i)).toBeNull();
  });
  it('stays with the newer parcel', async () => {
    serve('x', () => delay(300).then(() => stops('old')));
    serve('y', () => HttpResponse.text('', { status: 404 }));
    const { rerender } = render(<ParcelTracker code="x" />);
    rerender(<ParcelTracker code="y" />);
    await screen.findByText(/no such/i);
    await expect(screen.findByText('old')).rejects.toThrow('Unable to find');
  });
});
