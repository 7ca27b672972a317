import { act, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useIdle } from './useIdle';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

test.each([
  { moves: [19], idle: false, calls: [] },
  { moves: [90], idle: true, calls: [0] },
  { moves: [20, 'key'], idle: false, calls: [0] },
  { moves: [10, 'wake', 15], idle: false, calls: [] },
  { moves: [10, 'swap', 10], idle: true, calls: [1] },
  { moves: ['leave', 90], idle: false, calls: [] },
])('$moves', ({ moves, idle, calls }) => {
  const log = vi.fn();
  const { result, rerender, unmount } = renderHook((which = 0) => useIdle(20, () => log(which)));
  const named = {
    key: () => window.dispatchEvent(new KeyboardEvent('keydown')),
    wake: () => result.current.wake(),
    swap: () => rerender(1),
    leave: unmount,
  };
  for (const move of moves) {
    const make = named[move] ?? (() => vi.advanceTimersByTime(move));
    act(() => void make());
  }
  expect(result.current).toMatchObject({ isIdle: idle });
  expect(log.mock.calls.flat()).toEqual(calls);
});
