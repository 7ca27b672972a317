import { act, fireEvent, renderHook } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { useIdle } from './useIdle';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

function pass(ms: number) {
  act(() => {
    vi.advanceTimersByTime(ms);
  });
}

function setup(ms = 1000) {
  const onIdle = vi.fn();
  const view = renderHook(({ callback }) => useIdle(ms, callback), { initialProps: { callback: onIdle } });
  return { ...view, onIdle, isIdle: () => view.result.current.isIdle };
}

type Hook = ReturnType<typeof setup>;
const callWake = (hook: Hook) => act(() => void hook.result.current.wake());
const pressKey = () => void fireEvent.keyDown(window, { key: 'a' });

describe('going idle', () => {
  it.each([250, 1000, 60_000])('happens after %i ms', (ms) => {
    const hook = setup(ms);
    expect(hook.isIdle()).toBe(false);
    pass(ms - 1);
    expect(hook.isIdle()).toBe(false);
    pass(1);
    expect(hook.isIdle()).toBe(true);
    pass(ms * 3);
    expect(hook.isIdle()).toBe(true);
  });
});

describe.each([
  ['wake()', callWake],
  ['a keydown', pressKey],
])('%s', (_name, rouse) => {
  it('ends the idleness and starts a new wait, every time', () => {
    const hook = setup();
    pass(1000);
    for (let round = 0; round < 3; round++) {
      rouse(hook);
      expect(hook.isIdle()).toBe(false);
      pass(999);
      expect(hook.isIdle()).toBe(false);
      pass(1);
      expect(hook.isIdle()).toBe(true);
    }
  });

  it('restarts a wait that is under way', () => {
    const hook = setup();
    pass(600);
    rouse(hook);
    pass(600);
    rouse(hook);
    pass(999);
    expect(hook.isIdle()).toBe(false);
    expect(hook.onIdle).not.toHaveBeenCalled();
    pass(1);
    expect(hook.isIdle()).toBe(true);
    expect(hook.onIdle).toHaveBeenCalledTimes(1);
  });
});

describe('onIdle', () => {
  it('is called once for each idle spell', () => {
    const hook = setup();
    pass(999);
    expect(hook.onIdle).not.toHaveBeenCalled();
    pass(1);
    expect(hook.onIdle).toHaveBeenCalledTimes(1);
    pass(5000);
    expect(hook.onIdle).toHaveBeenCalledTimes(1);
    callWake(hook);
    expect(hook.onIdle).toHaveBeenCalledTimes(1);
    pass(1000);
    expect(hook.onIdle).toHaveBeenCalledTimes(2);
  });

  it('can be swapped while waiting', () => {
    const hook = setup();
    const latest = vi.fn();
    pass(700);
    hook.rerender({ callback: latest });
    pass(300);
    expect(hook.isIdle()).toBe(true);
    expect(latest).toHaveBeenCalledTimes(1);
    expect(hook.onIdle).not.toHaveBeenCalled();
  });

  it('is not called again when swapped while idle', () => {
    const hook = setup();
    const latest = vi.fn();
    pass(1000);
    hook.rerender({ callback: latest });
    pass(3000);
    expect(hook.isIdle()).toBe(true);
    expect(latest).not.toHaveBeenCalled();
  });
});

describe('after unmounting', () => {
  it('drops the first wait', () => {
    const hook = setup();
    pass(500);
    hook.unmount();
    pass(5000);
    expect(hook.onIdle).not.toHaveBeenCalled();
  });

  it('drops a restarted wait', () => {
    const hook = setup();
    pass(500);
    callWake(hook);
    hook.unmount();
    pass(5000);
    expect(hook.onIdle).not.toHaveBeenCalled();
  });

  it('ignores keys and wake()', () => {
    const hook = setup();
    hook.unmount();
    pressKey();
    pass(5000);
    callWake(hook);
    pass(5000);
    expect(hook.onIdle).not.toHaveBeenCalled();
  });
});
