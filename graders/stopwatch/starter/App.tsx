import { useEffect, useState } from 'react';

export default function App() {
  const [seconds, setSeconds] = useState(0);
  const [running, setRunning] = useState(false);

  // Start here: press Start and watch the count. Then try Reset, and wait a second.
  // The rules are in README.md, beside this file.
  useEffect(() => {
    if (!running) return;
    setInterval(() => setSeconds(seconds + 1), 1000);
  }, [running]);

  function reset() {
    setRunning(false);
    setSeconds(0);
  }

  return (
    <div>
      <h1>Stopwatch</h1>
      <p role="timer">Seconds: {seconds}</p>
      <button type="button" onClick={() => setRunning(true)}>
        Start
      </button>
      <button type="button" onClick={() => setRunning(false)}>
        Stop
      </button>
      <button type="button" onClick={reset}>
        Reset
      </button>
    </div>
  );
}
