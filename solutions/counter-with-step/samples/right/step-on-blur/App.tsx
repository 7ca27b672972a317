import { useRef, useState } from 'react';

export default function App() {
  const [counts, setCounts] = useState([0]);
  const step = useRef(1);
  const move = (by: number) => setCounts((old) => [old[0] + by, ...old]);
  return (
    <>
      {counts.length > 1 && <small>Previous count: {counts[1]}</small>}
      <h1>Count: {counts[0]}</h1>
      <input
        type="number"
        aria-label="Step"
        placeholder="1"
        onBlur={(event) => (step.current = Number(event.target.value) || 1)}
      />
      <button aria-label="Increase" onClick={() => move(step.current)}>
        ▲
      </button>
      <button aria-label="Decrease" onClick={() => move(-step.current)}>
        ▼
      </button>
    </>
  );
}
