import { useEffect, useRef, useState } from 'react';
export default function App({ service, onStatus }: { service: string; onStatus(s: string): void }) {
  const [status, setStatus] = useState<string | null>(null);
  const [offline, setOffline] = useState(false);
  const [waiting, setWaiting] = useState(true);
  const cb = useRef(onStatus);
  useEffect(() => {
    cb.current = onStatus;
  });
  useEffect(() => {
    let ws: WebSocket,
      timer: number,
      over = false;
    setStatus(null);
    setOffline(false);
    setWaiting(true);
    function connect() {
      ws = new WebSocket('wss://status.example/services/' + service);
      ws.onmessage = (e) => {
        setWaiting(false);
        let m;
        try {
          m = JSON.parse(e.data);
        } catch {
          return;
        }
        if (over || m?.type !== 'status' || typeof m.status !== 'string') return;
        setOffline(false);
        setStatus(m.status);
        cb.current(m.status);
      };
      ws.onclose = () => {
        if (over) return;
        setOffline(true);
        timer = window.setTimeout(connect, 2000);
      };
    }
    connect();
    return () => {
      over = true;
      clearTimeout(timer);
      ws.close();
    };
  }, [service]);
  return (
    <section>
      <h2>{service}</h2>
      <p>{offline ? 'offline' : waiting ? 'waiting' : status}</p>
    </section>
  );
}
