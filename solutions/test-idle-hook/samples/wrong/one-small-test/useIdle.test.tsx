import '@testing-library/jest-dom/vitest';
import { renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useIdle } from './useIdle';

test('starts awake', () => {
  const { result } = renderHook(() => useIdle(1000, vi.fn()));
  expect(result.current.isIdle).toBe(false);
});
