/* oxlint-disable react/set-state-in-effect -- the way that many people write it */
import { useEffect, useRef, useState } from 'react';

export default function App({ service, onStatus }) {
  const [status, setStatus] = useState(null);
  const [offline, setOffline] = useState(false);
  const callback = useRef(onStatus);
  const socket = useRef(null);

  useEffect(() => {
    callback.current = onStatus;
  });

  useEffect(() => {
    let active = true;
    let timer;
    setStatus(null);
    setOffline(false);
    const connect = () => {
      socket.current = new WebSocket(`wss://status.example/services/${service}`);
      socket.current.addEventListener('open', () => setOffline(false));
      socket.current.addEventListener('message', ({ data }) => {
        let message;
        try {
          message = JSON.parse(data);
        } catch {
          return;
        }
        if (message?.type !== 'status' || typeof message.status !== 'string') return;
        setStatus(message.status);
        callback.current(message.status);
      });
      socket.current.addEventListener('close', () => {
        if (!active) return;
        setOffline(true);
        timer = setTimeout(connect, 1000);
      });
    };
    connect();
    return () => {
      active = false;
      clearTimeout(timer);
      socket.current.close();
    };
  }, [service]);

  return (
    <p>
      {service}: <strong>{status ?? 'waiting'}</strong> <span hidden={!offline}>(offline)</span>
    </p>
  );
}
