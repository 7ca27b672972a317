// Rule 2: Start, while the parent renders it more than once a second. The count never moves.
import { useEffect, useState } from 'react';

export default function App() {
  const [seconds, setSeconds] = useState(0);
  const [running, setRunning] = useState(false);

  useEffect(() => {
    if (!running) return;
    const id = setInterval(() => setSeconds((s) => s + 1), 1000);
    return () => clearInterval(id);
  });

  function reset() {
    setRunning(false);
    setSeconds(0);
  }

  return (
    <div>
      <h1>Stopwatch</h1>
      <p role="timer" style={{ color: running ? 'green' : 'gray' }}>
        Seconds: {seconds}
      </p>
      <button type="button" onClick={() => setRunning(!running)}>
        {running ? 'Stop' : 'Start'}
      </button>
      <button type="button" onClick={reset} disabled={!running && seconds === 0}>
        Reset
      </button>
    </div>
  );
}
