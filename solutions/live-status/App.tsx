import { useEffect, useEffectEvent, useState } from 'react';
import * as z from 'zod';

interface Props {
  service: string;
  onStatus: (status: string) => void;
}

const SERVICES_URL = 'wss://status.example/services/';
const RECONNECT_MS = 2000;
const StatusMessage = z.object({ type: z.literal('status'), status: z.string() });

function readStatus(data: string): string | null {
  try {
    return StatusMessage.parse(JSON.parse(data)).status;
  } catch {
    return null;
  }
}

function Status({ service, onStatus }: Props) {
  const [text, setText] = useState('Waiting for news…');
  // It sees the latest onStatus without being a reason to reconnect.
  const report = useEffectEvent((status: string) => onStatus(status));

  useEffect(() => {
    let socket: WebSocket;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function connect() {
      socket = new WebSocket(SERVICES_URL + service);
      socket.onmessage = (event) => {
        const status = readStatus(event.data);
        if (status === null) return;
        setText(status);
        report(status);
      };
      socket.onclose = () => {
        setText('Offline. Trying again…');
        timer = setTimeout(connect, RECONNECT_MS);
      };
    }

    connect();
    return () => {
      clearTimeout(timer);
      // Our own close() fires a close event too, which must not reconnect.
      socket.onclose = null;
      socket.close();
    };
  }, [service]);

  return <p role="status">{text}</p>;
}

export default function App({ service, onStatus }: Props) {
  return (
    <section>
      <h2>{service}</h2>
      {/* A new key means new state, so one service's status is never shown under another's name. */}
      <Status key={service} service={service} onStatus={onStatus} />
    </section>
  );
}
