import { useReducer } from 'react';
import s from './App.module.css';
type A = { type: 'inc' | 'dec' } | { type: 'step'; step: number };
function reducer(st: { count: number; step: number }, a: A) {
  if (a.type === 'step') return { ...st, step: a.step };
  return { ...st, count: st.count + (a.type === 'inc' ? st.step : -st.step) };
}
export default function App() {
  const [{ count, step }, dispatch] = useReducer(reducer, { count: 0, step: 1 });
  return (
    <div>
      <output aria-live="polite">Count: {count}</output>
      <fieldset>
        <legend>Step size</legend>
        {[1, 5, 10].map((n) => (
          <label key={n} className={s.pill}>
            <input
              type="radio"
              name="step"
              checked={n === step}
              onChange={() => dispatch({ type: 'step', step: n })}
            />
            <span>+/- {n}</span>
          </label>
        ))}
      </fieldset>
      <button onClick={() => dispatch({ type: 'dec' })}>Decrease by {step}</button>
      <button onClick={() => dispatch({ type: 'inc' })}>Increase by {step}</button>
    </div>
  );
}
