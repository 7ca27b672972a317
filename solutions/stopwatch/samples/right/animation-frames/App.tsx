import { useEffect, useState } from 'react';

export default function App() {
  const [elapsed, setElapsed] = useState(0);
  const [origin, setOrigin] = useState<number>();
  const running = origin !== undefined;
  useEffect(() => {
    if (origin === undefined) return;
    let frame = requestAnimationFrame(function draw() {
      setElapsed(performance.now() - origin);
      frame = requestAnimationFrame(draw);
    });
    return () => cancelAnimationFrame(frame);
  }, [origin]);
  return (
    <div>
      <p>Seconds: {Math.floor(elapsed / 1000)}</p>
      <p>Milliseconds: {Math.floor(elapsed % 1000)}</p>
      <button disabled={running} onClick={() => setOrigin(performance.now() - elapsed)}>
        Start
      </button>
      <button disabled={!running} onClick={() => setOrigin(undefined)}>
        Stop
      </button>
      <button
        onClick={() => {
          setOrigin(undefined);
          setElapsed(0);
        }}
      >
        Reset
      </button>
    </div>
  );
}
