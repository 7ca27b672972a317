import { useEffect, useEffectEvent, useState } from 'react';

function useInterval(callback: () => void, delay: number | null) {
  const tick = useEffectEvent(callback);
  useEffect(() => {
    if (delay === null) return;
    const timer = window.setInterval(() => tick(), delay);
    return () => window.clearInterval(timer);
  }, [delay]);
}

export default function App() {
  const [tenths, setTenths] = useState(0);
  const [running, setRunning] = useState(false);
  useInterval(() => setTenths(tenths + 1), running ? 100 : null);
  return (
    <div>
      <dl>
        <dt>Seconds:</dt>
        <dd>{Math.floor(tenths / 10)}</dd>
      </dl>
      <button aria-label="Start / Stop" onClick={() => setRunning(!running)}>
        ⏯
      </button>
      <button
        aria-label="Reset"
        onClick={() => {
          setRunning(false);
          setTenths(0);
        }}
      >
        ↺
      </button>
    </div>
  );
}
