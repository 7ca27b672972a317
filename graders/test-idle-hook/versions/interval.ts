import { useEffect, useEffectEvent, useState } from 'react';

export function useIdle(
  ms: number,
  onIdle: () => void,
): { isIdle: boolean; isAwake: boolean; wake: () => void } {
  const [spell, setSpell] = useState({ isIdle: false });
  const wake = () => setSpell({ isIdle: false });
  const fallIdle = useEffectEvent(() => {
    setSpell({ isIdle: true });
    onIdle();
  });
  useEffect(() => {
    const controller = new AbortController();
    window.addEventListener('keydown', () => setSpell({ isIdle: false }), { signal: controller.signal });
    const timer = setInterval(() => {
      clearInterval(timer);
      if (!spell.isIdle) fallIdle();
    }, ms);
    return () => {
      controller.abort();
      clearInterval(timer);
    };
  }, [ms, spell]);
  return { isIdle: spell.isIdle, isAwake: !spell.isIdle, wake };
}
