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
    const controller = new AbortController();
    listDevices({ q: text }, controller.signal).then(
      ({ items }) => setMatches(items.slice(0, MAX_MATCHES)),
      () => {
        if (!controller.signal.aborted) setMatches('failed');
      },
    );
    return () => controller.abort();
  }, [text, isLongEnough]);

  if (!isLongEnough && matches !== null) setMatches(null);

  return matches;
}
