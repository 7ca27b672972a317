import { useEffect, useState } from 'react';
import type { PageState } from '../page-state.ts';

const RETRY_MS = 1000;

/** The server's latest state, and why it is out of date if it is. */
export function useServerState(): { state: PageState | undefined; fault: string | undefined } {
  const [state, setState] = useState<PageState>();
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    let events: EventSource;
    let retry: number | undefined;
    function listen(wasLost: boolean): void {
      events = new EventSource('/events');
      events.onmessage = ({ data }: MessageEvent<string>) => {
        // What answers after a gap is a new run, with a new frame.
        if (wasLost) return location.reload();
        setState(JSON.parse(data) as PageState);
        setFault(undefined);
      };
      events.addEventListener('fault', ({ data }: MessageEvent<string>) =>
        setFault(JSON.parse(data) as string),
      );
      // By itself, an EventSource gives up for good when it meets a server that is still starting.
      events.onerror = () => {
        events.close();
        retry = window.setTimeout(listen, RETRY_MS, true);
        setFault('The preview has stopped. Start it again in the terminal.');
      };
    }
    listen(false);
    return () => {
      clearTimeout(retry);
      events.close();
    };
  }, []);
  return { state, fault };
}

let asked: Promise<unknown> = Promise.resolve();

/** Requests go one by one, and each answer comes as a new state. If the server has gone, the page already says so. */
export function ask(action: string): void {
  asked = asked.then(() => fetch(action, { method: 'POST' })).catch(console.error);
}
