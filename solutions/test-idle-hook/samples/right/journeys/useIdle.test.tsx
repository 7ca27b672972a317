import '@testing-library/jest-dom/vitest';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { useIdle } from './useIdle';

function Probe({ ms, onIdle }: { ms: number; onIdle: () => void }) {
  const { isIdle, wake } = useIdle(ms, onIdle);
  return <button onClick={() => wake()}>{isIdle ? 'idle' : 'awake'}</button>;
}

const probe = () => screen.getByRole('button');
const wait = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));
const pressKey = (key: string) => act(() => void window.dispatchEvent(new KeyboardEvent('keydown', { key })));

async function expectIdleIn(ms: number) {
  expect(probe()).toHaveTextContent('awake');
  await wait(ms - 1);
  expect(probe()).toHaveTextContent('awake');
  await wait(1);
  expect(probe()).toHaveTextContent('idle');
}

describe('useIdle', () => {
  beforeEach(() => {
    vi.useFakeTimers();
  });
  afterEach(() => {
    vi.useRealTimers();
  });

  it('follows a user who comes and goes', async () => {
    const onIdle = vi.fn();
    render(<Probe ms={3000} onIdle={onIdle} />);
    expect(onIdle).not.toHaveBeenCalled();
    await expectIdleIn(3000);
    await wait(10_000);
    expect(probe()).toHaveTextContent('idle');
    expect(onIdle).toHaveBeenCalledTimes(1);

    fireEvent.click(probe());
    await expectIdleIn(3000);
    expect(onIdle).toHaveBeenCalledTimes(2);
    pressKey('Shift');
    await expectIdleIn(3000);
    expect(onIdle).toHaveBeenCalledTimes(3);

    pressKey('x');
    await wait(2000);
    fireEvent.click(probe());
    await wait(2000);
    pressKey('Enter');
    await expectIdleIn(3000);
    expect(onIdle).toHaveBeenCalledTimes(4);
  });

  it('tells only the newest callback, on the old schedule', async () => {
    const [first, second, third] = [vi.fn(), vi.fn(), vi.fn()];
    const { rerender } = render(<Probe ms={800} onIdle={first} />);
    await wait(300);
    rerender(<Probe ms={800} onIdle={second} />);
    await expectIdleIn(500);
    rerender(<Probe ms={800} onIdle={third} />);
    await wait(2000);
    expect(probe()).toHaveTextContent('idle');
    expect(third).not.toHaveBeenCalled();
    pressKey('x');
    await expectIdleIn(800);
    expect(first).not.toHaveBeenCalled();
    expect(second).toHaveBeenCalledTimes(1);
    expect(third).toHaveBeenCalledTimes(1);
  });

  it('says nothing once it is gone', async () => {
    const onIdle = vi.fn();
    const { unmount } = render(<Probe ms={800} onIdle={onIdle} />);
    await wait(400);
    pressKey('x');
    await wait(400);
    unmount();
    await wait(2000);
    pressKey('x');
    await wait(2000);
    expect(onIdle).not.toHaveBeenCalled();
  });
});
