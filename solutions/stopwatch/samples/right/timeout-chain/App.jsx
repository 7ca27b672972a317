import { useEffect, useState } from 'react';

export default function App() {
  const [seconds, setSeconds] = useState(0);
  const [running, setRunning] = useState(false);
  useEffect(() => {
    if (!running) return;
    const timer = setTimeout(() => setSeconds(seconds + 1), 1000);
    return () => clearTimeout(timer);
  }, [running, seconds]);
  return (
    <>
      <h1>Seconds: {seconds}</h1>
      {seconds > 0 && (
        <button
          onClick={() => {
            setRunning(false);
            setSeconds(0);
          }}
        >
          Reset stopwatch
        </button>
      )}
      <button onClick={() => setRunning(!running)}>{running ? 'Stop' : 'Start'} stopwatch</button>
    </>
  );
}
