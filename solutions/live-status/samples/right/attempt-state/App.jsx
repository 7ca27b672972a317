import { memo, useEffect, useRef, useState } from 'react';

function useStatus(service, onStatus) {
  const [attempt, setAttempt] = useState(0);
  const [view, setView] = useState({ service, text: 'waiting' });
  if (view.service !== service) setView({ service, text: 'waiting' });
  const latest = useRef(onStatus);
  useEffect(() => {
    latest.current = onStatus;
  }, [onStatus]);

  useEffect(() => {
    let socket;
    // A short delay spares the server while someone flicks through the services.
    let timer = setTimeout(() => {
      socket = new WebSocket(`wss://status.example/services/${encodeURIComponent(service)}?try=${attempt}`);
      socket.onopen = () => socket.send('hello');
      socket.onmessage = async (event) => {
        const message = await new Response(event.data).json().catch(() => null);
        if (message?.type !== 'status' || typeof message.status !== 'string') return;
        setView({ service, text: message.status });
        latest.current(message.status);
      };
      socket.onclose = () => {
        setView({ service, text: 'offline' });
        timer = setTimeout(() => setAttempt(attempt + 1), 1500);
      };
    }, 900);
    return () => {
      clearTimeout(timer);
      if (!socket) return;
      socket.onclose = null;
      socket.close();
    };
  }, [service, attempt]);

  return view.text;
}

export default memo(function App({ service, onStatus }) {
  return <div aria-live="polite">{useStatus(service, onStatus)}</div>;
});
