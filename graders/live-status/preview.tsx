import { ws } from 'msw';
import { useState } from 'react';
import { createRandom, type Preview } from 'react-katas/preview';

const SERVICES = ['billing', 'mail', 'search'];
const STATES = ['healthy', 'slow', 'degraded', 'recovering'];
const random = createRandom(1);

export default {
  Demo({ App }) {
    const [service, setService] = useState('billing');
    const [mounted, setMounted] = useState(true);
    const [heard, setHeard] = useState<string[]>([]);
    return (
      <>
        {mounted && <App service={service} onStatus={(status) => setHeard((old) => [...old, status])} />}
        <hr />
        <label>
          The <code>service</code> prop{' '}
          <select value={service} onChange={(event) => setService(event.target.value)}>
            {SERVICES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>{' '}
        <label>
          <input type="checkbox" checked={mounted} onChange={() => setMounted(!mounted)} /> On the page
        </label>
        <p>
          Calls of <code>onStatus</code>: {heard.length}
          {heard.length > 0 && `, the last with "${heard.at(-1)}"`}
        </p>
      </>
    );
  },
  api: ({ empty }) => [
    ws.link('wss://status.example/services/:service').addEventListener('connection', ({ client, params }) => {
      const timer = setInterval(() => {
        client.send('ping');
        const status = `${String(params.service)} is ${random.pick(STATES)}`;
        if (!empty) client.send(JSON.stringify({ type: 'status', status }));
      }, 1500);
      client.addEventListener('close', () => clearInterval(timer));
    }),
  ],
} satisfies Preview<{ service: string; onStatus: (status: string) => void }>;
