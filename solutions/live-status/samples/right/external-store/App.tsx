import { useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import { createFeed } from './feed';

export default function App({ service, onStatus }: { service: string; onStatus: (status: string) => void }) {
  const feed = useMemo(() => createFeed(service), [service]);
  useLayoutEffect(() => feed.reportTo(onStatus), [feed, onStatus]);
  const { status, offline } = useSyncExternalStore(feed.subscribe, feed.read);

  return (
    <article>
      <h1>Service monitor</h1>
      {offline && <p role="alert">You are offline. Waiting to reconnect.</p>}
      <p>{status === undefined ? 'Waiting for the first report' : `Status: ${status}`}</p>
    </article>
  );
}
