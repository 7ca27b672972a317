import { useCallback, useEffect, useRef, useState } from 'react';

/** It cancels no timer: one whose ticket is out of date does nothing. */
export function useIdle(ms: number, onIdle: () => void): { isIdle: boolean; wake: () => void } {
  const [isIdle, setIsIdle] = useState(false);
  const ticket = useRef<object>(undefined);
  const latest = useRef(onIdle);
  useEffect(() => {
    latest.current = onIdle;
  });
  const wait = useCallback(() => {
    const mine = (ticket.current = {});
    setTimeout(() => {
      if (ticket.current !== mine) return;
      setIsIdle(true);
      latest.current();
    }, ms);
  }, [ms]);
  const wake = useCallback(() => {
    setIsIdle(false);
    if (ticket.current) wait();
  }, [wait]);
  useEffect(() => {
    wait();
    window.addEventListener('keydown', wake, true);
    return () => {
      ticket.current = undefined;
      window.removeEventListener('keydown', wake, true);
    };
  }, [wait, wake]);
  return { wake, isIdle };
}
