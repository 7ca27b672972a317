import '@testing-library/jest-dom/vitest';
import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useIdle } from './useIdle';

test('starts awake', () => {
  const { result } = renderHook(() => useIdle(1000, vi.fn()));
  expect(result.current.isIdle).toBe(false);
});

// Start here: add a test for each rule in README.md. After vi.useFakeTimers(), you move time with
// act(() => vi.advanceTimersByTime(1000)).
test.todo('goes idle after exactly the time');
