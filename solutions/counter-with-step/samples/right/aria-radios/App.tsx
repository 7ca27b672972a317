import { useState } from 'react';

export default function App() {
  const [count, setCount] = useState(0);
  const [step, setStep] = useState(1);
  return (
    <div>
      <button onClick={() => setCount(10)}>Jump to 10</button>
      <div role="radiogroup" aria-label="Step">
        {[1, 5, 10].map((choice) => (
          <button key={choice} role="radio" aria-checked={choice === step} onClick={() => setStep(choice)}>
            x{choice}
          </button>
        ))}
      </div>
      <span>Count: {count}</span>
      <span>{step} at a time</span>
      <button onClick={() => setCount(count - step)}>- {step}</button>
      <button onClick={() => setCount(count + step)}>+ {step}</button>
    </div>
  );
}
