import '@testing-library/jest-dom/vitest';
import { act, fireEvent, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { useIdle } from './useIdle';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

const pass = (ms: number) => act(() => void vi.advanceTimersByTime(ms));

function setUp() {
  const onIdle = vi.fn();
  return { onIdle, ...renderHook((callback) => useIdle(1000, callback), { initialProps: onIdle }) };
}

test('goes idle after exactly the time', () => {
  const { result } = setUp();
  pass(999);
  expect(result.current.isIdle).toBe(false);
  pass(1);
  expect(result.current.isIdle).toBe(true);
});

describe.each([
  ['wake()', (wake: () => void) => act(() => wake())],
  ['a key', () => fireEvent.keyDown(window, { key: 'a' })],
])('%s', (_, stir) => {
  test('ends idleness, until the next time', () => {
    const { onIdle, result } = setUp();
    pass(1000);
    stir(result.current.wake);
    expect(result.current.isIdle).toBe(false);
    pass(1000);
    expect(result.current.isIdle).toBe(true);
    expect(onIdle).toHaveBeenCalledTimes(2);
  });

  test('starts the wait again', () => {
    const { result } = setUp();
    pass(600);
    stir(result.current.wake);
    pass(600);
    expect(result.current.isIdle).toBe(false);
    pass(400);
    expect(result.current.isIdle).toBe(true);
  });
});

test('calls back once, however long the quiet', () => {
  const { onIdle } = setUp();
  pass(5000);
  expect(onIdle).toHaveBeenCalledOnce();
});

test('calls the latest callback, on time', () => {
  const { onIdle, rerender } = setUp();
  const newer = vi.fn();
  pass(600);
  rerender(newer);
  pass(400);
  expect(newer).toHaveBeenCalledOnce();
  expect(onIdle).not.toHaveBeenCalled();
});

test('stops when it is unmounted', () => {
  const { onIdle, unmount } = setUp();
  unmount();
  fireEvent.keyDown(window, { key: 'a' });
  pass(5000);
  expect(onIdle).not.toHaveBeenCalled();
});
