import { useEffect, useState } from 'react';
import { listDevices } from '../../api/devices';
import type { Device } from '../../api/types';

const MIN_LENGTH = 2;
const MAX_MATCHES = 5;

/** The first few devices whose name contains `text`, or null while there is nothing to show. */
export function useMatches(text: string) {
  const [matches, setMatches] = useState<Device[] | 'failed' | null>(null);
  const isLongEnough = text.length >= MIN_LENGTH;

  useEffect(() => {
    if (!isLongEnough) return;
    let isCurrent = true;
    const timer = window.setTimeout(async () => {
      const list = await listDevices({ q: text }).catch(() => null);
      if (isCurrent) setMatches(list ? list.items.slice(0, MAX_MATCHES) : 'failed');
    }, 250);
    return () => {
      isCurrent = false;
      window.clearTimeout(timer);
    };
  }, [text, isLongEnough]);

  if (!isLongEnough && matches !== null) setMatches(null);

  return matches;
}
