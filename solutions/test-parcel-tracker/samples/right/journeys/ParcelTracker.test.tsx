import '@testing-library/jest-dom/vitest';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import ParcelTracker from './ParcelTracker';

// Every request waits in this queue until the test answers it.
let queue: { code: string; answer: (response: Response) => void }[] = [];
const server = setupServer(
  http.get<{ code: string }>(
    'https://parcels.example/api/parcels/:code',
    ({ params }) => new Promise<Response>((answer) => queue.push({ code: params.code, answer })),
  ),
);

async function requestFor(code: string) {
  await waitFor(() => expect(queue.map((request) => request.code)).toContain(code));
  const mine = queue.filter((request) => request.code === code);
  queue = queue.filter((request) => request.code !== code);
  return (reply: () => Response) =>
    act(async () => {
      for (const { answer } of mine) answer(reply());
      await new Promise((resolve) => setTimeout(resolve, 60));
    });
}

const answer = async (code: string, reply: () => Response) => (await requestFor(code))(reply);
const stops =
  (...names: string[]) =>
  () =>
    HttpResponse.json({ stops: names });
const status = (code: number) => () => new HttpResponse(null, { status: code });
const broken = () => HttpResponse.error();
const page = document.body;

async function expectStops(...names: string[]) {
  const items = await screen.findAllByRole('listitem');
  expect(items).toHaveLength(names.length);
  names.forEach((name, index) => expect(items[index]).toHaveTextContent(name));
  expect(page).not.toHaveTextContent(/loading|no such parcel|something went wrong/i);
  expect(screen.queryByRole('alert')).not.toBeInTheDocument();
}

describe('ParcelTracker', { timeout: 15_000 }, () => {
  beforeAll(() => server.listen());
  beforeEach(() => {
    queue = [];
  });
  afterAll(() => server.close());

  it('follows one parcel after another', async () => {
    const { rerender } = render(<ParcelTracker code="A1" />);
    expect(page).toHaveTextContent(/loading/i);
    await answer('A1', stops('Truro', 'Derby', 'Wick'));
    await expectStops('Truro', 'Derby', 'Wick');

    rerender(<ParcelTracker code="B2" />);
    const reply = await requestFor('B2');
    expect(page).toHaveTextContent(/loading/i);
    expect(page).not.toHaveTextContent('Truro');
    await reply(status(404));
    await waitFor(() => expect(page).toHaveTextContent(/no such parcel/i));
    expect(page).not.toHaveTextContent(/loading|something went wrong|Truro/i);

    rerender(<ParcelTracker code="C3" />);
    await waitFor(() => expect(page).toHaveTextContent(/loading/i));
    await answer('C3', status(500));
    expect(await screen.findByRole('alert')).toHaveTextContent(/something went wrong/i);

    rerender(<ParcelTracker code="D4" />);
    await waitFor(() => expect(page).toHaveTextContent(/loading/i));
    await answer('D4', stops('Dover'));
    await expectStops('Dover');
  });

  it('asks again after every kind of failure, until it works', async () => {
    render(<ParcelTracker code="A1" />);
    for (const failure of [status(500), broken, status(400), status(410), status(503)]) {
      await answer('A1', failure);
      expect(await screen.findByRole('alert')).toHaveTextContent(/something went wrong/i);
      expect(page).not.toHaveTextContent(/loading|no such parcel/i);
      fireEvent.click(screen.getByRole('button', { name: /try again/i }));
    }
    await answer('A1', stops('Derby', 'Ayr'));
    await expectStops('Derby', 'Ayr');
  });

  it('never shows a late reply, before or after the wanted one', async () => {
    const { rerender } = render(<ParcelTracker code="OLD0" />);
    const replies = [stops('Stale'), status(404), status(500), broken];
    const late: (() => Promise<void>)[] = [];
    for (const reply of [...replies, ...replies]) {
      const send = await requestFor(`OLD${late.length}`);
      late.push(() => send(reply));
      rerender(<ParcelTracker code={late.length < 8 ? `OLD${late.length}` : 'NEW'} />);
    }
    for (const send of late.slice(0, 4)) {
      await send();
      expect(page).toHaveTextContent(/loading/i);
      expect(page).not.toHaveTextContent(/stale|no such parcel|something went wrong/i);
    }
    await answer('NEW', stops('Ely'));
    await expectStops('Ely');
    for (const send of late.slice(4)) {
      await send();
      await expectStops('Ely');
    }
  });
});
