import { useEffect, useRef } from 'react';

/** Gives a function that calls `callback` once it has itself not been called for `delayMs`. */
export function useDebouncedCallback<Value>(callback: (value: Value) => void, delayMs: number) {
  const timer = useRef<number>(undefined);
  const latest = useRef(callback);

  useEffect(() => {
    latest.current = callback;
  });

  useEffect(() => () => window.clearTimeout(timer.current), []);

  return (value: Value) => {
    window.clearTimeout(timer.current);
    timer.current = window.setTimeout(() => latest.current(value), delayMs);
  };
}
