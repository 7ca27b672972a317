import { useCallback, useEffect, useEffectEvent, useState } from 'react';

export function useIdle(ms: number, onIdle: () => void): { isIdle: boolean; wake: () => void } {
  const [isIdle, setIsIdle] = useState(false);
  const [wakes, setWakes] = useState(0);
  const tell = useEffectEvent(onIdle);

  const wake = useCallback(() => {
    setIsIdle(false);
    setWakes((count) => count + 1);
  }, []);

  useEffect(() => {
    const timer = setTimeout(() => {
      setIsIdle(true);
      tell();
    }, ms);
    return () => clearTimeout(timer);
  }, [ms, wakes]);

  useEffect(() => {
    window.addEventListener('keydown', wake);
    return () => window.removeEventListener('keydown', wake);
  }, [wake]);

  return { isIdle, wake };
}
