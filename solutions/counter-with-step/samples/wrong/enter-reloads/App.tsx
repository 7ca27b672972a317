import { useState } from 'react';
export default function App() {
  const [n, setN] = useState(0);
  const [step, setStep] = useState('1');
  return (
    <div>
      <p>Count: {n}</p>
      <form>
        <label>
          Step <input type="number" value={step} onChange={(e) => setStep(e.target.value)} />
        </label>
      </form>
      <button onClick={() => setN(n - +step)}>Decrease</button>
      <button onClick={() => setN(n + +step)}>Increase</button>
    </div>
  );
}
