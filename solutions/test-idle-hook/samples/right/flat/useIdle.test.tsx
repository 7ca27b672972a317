import { act, cleanup, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { useIdle } from './useIdle';

let onIdle = vi.fn();

beforeEach(() => {
  vi.useFakeTimers();
  onIdle = vi.fn();
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const tick = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));
const key = (name: string) =>
  act(async () => window.dispatchEvent(new KeyboardEvent('keydown', { key: name })));

test('is awake at first and idle when the time is up', async () => {
  const { result } = renderHook(() => useIdle(3000, onIdle));
  expect(result.current.isIdle).toBe(false);
  await tick(2999);
  expect(result.current.isIdle).toBe(false);
  await tick(1);
  expect(result.current.isIdle).toBe(true);
});

test('wake makes it awake, and it goes idle again later', async () => {
  const { result } = renderHook(() => useIdle(500, onIdle));
  await tick(730);
  expect(result.current.isIdle).toBe(true);
  await act(async () => result.current.wake());
  expect(result.current.isIdle).toBe(false);
  await tick(499);
  expect(result.current.isIdle).toBe(false);
  await tick(1);
  expect(result.current.isIdle).toBe(true);
});

test('wake part way through starts from zero', async () => {
  const { result } = renderHook(() => useIdle(500, onIdle));
  await tick(300);
  await act(async () => result.current.wake());
  await tick(300);
  await act(async () => result.current.wake());
  await tick(499);
  expect(result.current.isIdle).toBe(false);
  expect(onIdle).not.toHaveBeenCalled();
  await tick(1);
  expect(result.current.isIdle).toBe(true);
});

test('any key wakes it, and it goes idle again later', async () => {
  const { result } = renderHook(() => useIdle(500, onIdle));
  await tick(500);
  for (const name of ['x', 'Shift', 'Enter']) {
    await key(name);
    expect(result.current.isIdle).toBe(false);
    await tick(499);
    expect(result.current.isIdle).toBe(false);
    await tick(1);
    expect(result.current.isIdle).toBe(true);
  }
  expect(onIdle).toHaveBeenCalledTimes(4);
});

test('a key part way through starts from zero', async () => {
  const { result } = renderHook(() => useIdle(500, onIdle));
  await tick(300);
  await key('x');
  await tick(499);
  expect(result.current.isIdle).toBe(false);
  expect(onIdle).not.toHaveBeenCalled();
  await tick(1);
  expect(result.current.isIdle).toBe(true);
});

test('calls onIdle once each time', async () => {
  const { result } = renderHook(() => useIdle(500, onIdle));
  expect(onIdle).toHaveBeenCalledTimes(0);
  await tick(500);
  expect(onIdle).toHaveBeenCalledTimes(1);
  await tick(4000);
  expect(onIdle).toHaveBeenCalledTimes(1);
  await act(async () => result.current.wake());
  await tick(500);
  expect(onIdle).toHaveBeenCalledTimes(2);
});

test('calls the newest onIdle', async () => {
  const newer = vi.fn();
  const { rerender } = renderHook((callback) => useIdle(500, callback), { initialProps: onIdle });
  rerender(newer);
  await tick(500);
  expect(newer).toHaveBeenCalledOnce();
  expect(onIdle).not.toHaveBeenCalled();
});

test('a new onIdle does not restart the wait', async () => {
  const newer = vi.fn();
  const { result, rerender } = renderHook((callback) => useIdle(500, callback), { initialProps: onIdle });
  await tick(400);
  rerender(newer);
  await tick(100);
  expect(result.current.isIdle).toBe(true);
  expect(newer).toHaveBeenCalledOnce();
});

test('never calls onIdle after unmount', async () => {
  const { unmount } = renderHook(() => useIdle(500, onIdle));
  await tick(200);
  unmount();
  await tick(2000);
  await key('x');
  await tick(2000);
  expect(onIdle).not.toHaveBeenCalled();
});

test('never calls onIdle after a wake and an unmount', async () => {
  const { result, unmount } = renderHook(() => useIdle(500, onIdle));
  await tick(500);
  await act(async () => result.current.wake());
  unmount();
  await tick(2000);
  expect(onIdle).toHaveBeenCalledOnce();
});
