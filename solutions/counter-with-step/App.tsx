import { useState } from 'react';

const STEPS = [1, 5, 10];

export default function App() {
  const [count, setCount] = useState(0);
  const [step, setStep] = useState(1);

  return (
    <div>
      <h1>Counter</h1>
      <p aria-live="polite">Count: {count}</p>
      <label>
        Step
        {/* A control's value is always a string, and 0 + '5' is '05'. */}
        <select value={step} onChange={(event) => setStep(Number(event.target.value))}>
          {STEPS.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      </label>
      <button type="button" onClick={() => setCount(count - step)}>
        Decrease
      </button>
      <button type="button" onClick={() => setCount(count + step)}>
        Increase
      </button>
    </div>
  );
}
