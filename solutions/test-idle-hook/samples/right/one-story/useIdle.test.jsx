import { act, fireEvent, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useIdle } from './useIdle';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

test('a day in its life', () => {
  const calls = [];
  const view = renderHook(({ name }) => useIdle(100, () => calls.push(name)), {
    initialProps: { name: 'a' },
  });
  const after = (ms) => {
    act(() => void vi.advanceTimersByTime(ms));
    return view.result.current.isIdle;
  };
  after(50);
  act(view.result.current.wake);
  expect(after(99)).toBe(false);
  view.rerender({ name: 'b' });
  expect(after(1)).toBe(true);
  after(500);
  fireEvent.keyDown(document.body);
  expect(after(0)).toBe(false);
  view.unmount();
  after(500);
  expect(calls).toEqual(['b']);
});
