import { useEffect, useState } from 'react';

export default function App() {
  const [seconds, setSeconds] = useState(0);
  const [running, setRunning] = useState(false);

  useEffect(() => {
    if (!running) return;
    // The updater gets the latest count; `seconds` here would stay as it was at Start.
    const timer = setInterval(() => setSeconds((latest) => latest + 1), 1000);
    return () => clearInterval(timer);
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
