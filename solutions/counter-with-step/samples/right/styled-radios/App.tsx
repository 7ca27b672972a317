import { useState } from 'react';
import styles from './App.module.css';

export default function App() {
  const [count, setCount] = useState(0);
  const [step, setStep] = useState(1);
  return (
    <div>
      <p>
        Count: {count < 0 && <span>−</span>}
        {Array.from(String(Math.abs(count)), (digit, place) => (
          <span key={place}>{digit}</span>
        ))}
      </p>
      <fieldset className={styles.pills}>
        <legend>Step: {step}</legend>
        {[1, 5, 10].map((choice) => (
          <span key={choice}>
            <input
              id={`step${choice}`}
              type="radio"
              name="step"
              defaultChecked={choice === 1}
              onChange={() => setStep(choice)}
            />
            <label htmlFor={`step${choice}`}>Step {choice}</label>
          </span>
        ))}
      </fieldset>
      <button onClick={() => setCount(count + step)}>Increase (step-wise)</button>
      <button onClick={() => setCount(count - step)}>Decrease (step-wise)</button>
    </div>
  );
}
