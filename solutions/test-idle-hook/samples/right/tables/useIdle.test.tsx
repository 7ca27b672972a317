import { act, fireEvent, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useIdle } from './useIdle';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

function setup(ms = 1000) {
  const onIdle = vi.fn();
  const hook = renderHook((callback: () => void) => useIdle(ms, callback), { initialProps: onIdle });
  const wakers = {
    wake: () => act(() => void hook.result.current.wake()),
    keydown: () => fireEvent.keyDown(window, { key: 'a' }),
  };
  const state = () => [hook.result.current.isIdle, onIdle.mock.calls.length];
  return { ...hook, onIdle, wakers, state };
}

test.each([250, 1000, 4000])('goes idle once, after exactly %i ms', (ms) => {
  const { state } = setup(ms);
  expect(state()).toEqual([false, 0]);
  pass(ms - 1);
  expect(state()).toEqual([false, 0]);
  pass(1);
  expect(state()).toEqual([true, 1]);
  pass(ms * 5);
  expect(state()).toEqual([true, 1]);
});

test.each([
  ['wake', 600, 0],
  ['wake', 1000, 1],
  ['keydown', 600, 0],
  ['keydown', 1000, 1],
] as const)('%s every %i ms starts the wait again', (how, gap, callsPerGap) => {
  const { state, wakers } = setup();
  for (const round of [1, 2]) {
    pass(gap);
    wakers[how]();
    expect(state()).toEqual([false, round * callsPerGap]);
  }
  pass(999);
  expect(state()).toEqual([false, 2 * callsPerGap]);
  pass(1);
  expect(state()).toEqual([true, 2 * callsPerGap + 1]);
});

test('calls the latest onIdle, without restarting the wait', () => {
  const { state, rerender } = setup();
  const latest = vi.fn();
  pass(600);
  rerender(latest);
  pass(399);
  expect(latest).not.toHaveBeenCalled();
  pass(1);
  expect(state()).toEqual([true, 0]);
  expect(latest).toHaveBeenCalledOnce();
});

test.each([
  { woken: false, key: false },
  { woken: false, key: true },
  { woken: true, key: false },
  { woken: true, key: true },
])('is silent after unmount (woken before: $woken, key after: $key)', ({ woken, key }) => {
  const { onIdle, wakers, unmount } = setup();
  pass(500);
  if (woken) wakers.wake();
  unmount();
  if (key) wakers.keydown();
  pass(5000);
  expect(onIdle).not.toHaveBeenCalled();
});
