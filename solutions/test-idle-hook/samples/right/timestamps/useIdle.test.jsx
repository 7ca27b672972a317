import { act, fireEvent, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { useIdle } from './useIdle';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

describe('when onIdle is called', () => {
  let times, view, start;
  const tick = (ms) => act(() => void vi.advanceTimersByTime(ms));
  const noting = (tag) => () => times.push(`${tag} ${Date.now() - start}`);
  beforeEach(() => {
    times = [];
    start = Date.now();
    view = renderHook((onIdle) => useIdle(500, onIdle), { initialProps: noting('first') });
    tick(200);
  });
  it('follows a wake, and a key', () => {
    act(() => {
      view.result.current.wake();
    });
    tick(1800);
    fireEvent.keyDown(window);
    expect(view.result.current.isIdle).toBeFalsy();
    tick(500);
    expect(times).toEqual(['first 700', 'first 2500']);
  });
  it('is not moved by a new callback', () => {
    view.rerender(noting('second'));
    tick(900);
    expect(times).toEqual(['second 500']);
  });
  it('is never, once unmounted', () => {
    view.unmount();
    tick(900);
    expect(times).toHaveLength(0);
  });
});
