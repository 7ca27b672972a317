import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import ParcelTracker from './ParcelTracker';

const PARCEL = 'https://parcels.example/api/parcels/:code';
const server = setupServer(http.get(PARCEL, () => HttpResponse.json({ stops: ['Leeds'] })));

beforeAll(() => server.listen());
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

test('shows a stop', async () => {
  render(<ParcelTracker code="P1" />);
  expect(await screen.findByText('Leeds')).toBeInTheDocument();
});

// Start here: add a test for each rule in README.md. server.use(handler) changes the server for one test.
test.todo('says when there is no such parcel');
