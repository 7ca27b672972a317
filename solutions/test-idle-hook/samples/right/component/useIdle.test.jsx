import '@testing-library/jest-dom/vitest';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { useIdle } from './useIdle';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

function Probe({ onIdle }) {
  const { isIdle, wake } = useIdle(60_000, onIdle);
  return <button onClick={() => wake()}>{isIdle ? 'idle' : 'awake'}</button>;
}
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));

it.each(['click', 'keyDown'])('is woken by a %s', async (event) => {
  const [first, second] = [vi.fn(), vi.fn()];
  const { rerender, unmount } = render(<Probe onIdle={first} />);
  await wait(1);
  fireEvent[event](screen.getByText('awake'));
  await wait(59_999);
  rerender(<Probe onIdle={second} />);
  screen.getByText('awake');
  await wait(1);
  screen.getByText('idle');
  await wait(200_000);
  fireEvent[event](screen.getByText('idle'));
  expect(screen.getByRole('button')).toHaveTextContent('awake');
  unmount();
  await wait(200_000);
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
});
