import { useEffect, useState } from 'react';
import { getReading } from '../../api/devices';
import type { Reading } from '../../api/types';

const POLL_MS = 3000;
const KEPT = 5;

/** A device's last few readings, newest first. */
export function useLiveReadings(deviceId: number) {
  const [readings, setReadings] = useState<Reading[]>([]);
  const [isLost, setLost] = useState(false);

  useEffect(() => {
    let timer: number | undefined;

    // A chain of timeouts, since an interval would pile up requests on a slow link.
    async function poll() {
      try {
        const reading = await getReading(deviceId);
        setReadings((current) => [reading, ...current].slice(0, KEPT));
        setLost(false);
      } catch {
        setLost(true);
      }
      timer = window.setTimeout(() => void poll(), POLL_MS);
    }

    void poll();
    return () => window.clearTimeout(timer);
  }, [deviceId]);

  return { readings, isLost };
}
