import { useEffect, useEffectEvent } from 'react';

const HAS_OWN_KEYS = 'input, textarea, select, [role="dialog"]';

/** A one-key shortcut. It stays out of the way of fields, dialogs and the browser's own shortcuts. */
export function useHotkey(key: string, action: () => void) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== key || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest(HAS_OWN_KEYS)) return;
    event.preventDefault();
    action();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}
