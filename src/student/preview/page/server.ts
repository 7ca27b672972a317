import { useEffect, useState } from 'react';
import type { PageState } from '../page-state.ts';

/** The server's latest state, and why it is out of date if it is. */
export function useServerState(): { state: PageState | undefined; fault: string | undefined } {
  const [state, setState] = useState<PageState>();
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    const events = new EventSource('/events');
    let wasLost = false;
    events.onmessage = ({ data }: MessageEvent<string>) => {
      // What answers after a gap is a new run, with a new frame.
      if (wasLost) return location.reload();
      setState(JSON.parse(data) as PageState);
      setFault(undefined);
    };
    events.addEventListener('fault', ({ data }: MessageEvent<string>) =>
      setFault(JSON.parse(data) as string),
    );
    events.onerror = () => {
      wasLost = true;
      setFault('The preview has stopped. Start it again in the terminal.');
    };
    return () => events.close();
  }, []);
  return { state, fault };
}

/** The answer comes as a new state. If the server has gone, the page already says so. */
export function ask(action: string): void {
  fetch(action, { method: 'POST' }).catch(console.error);
}
