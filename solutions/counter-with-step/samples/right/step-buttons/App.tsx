import { useReducer } from 'react';

type State = { count: number; step: number };

export default function App() {
  const [{ count, step }, update] = useReducer(
    (state: State, change: Partial<State>) => ({ ...state, ...change }),
    { count: 0, step: 1 },
  );
  return (
    <main>
      <button onClick={() => update({ count: count + step })}>Increment by {step}</button>
      <button onClick={() => update({ count: count - step })}>Decrement by {step}</button>
      <span>Count: </span>
      <strong>{String(count).replace('-', '−')}</strong>
      {[0.5, 1.5, 15, 10, 5, 1].map((choice) => (
        <button key={`${choice} ${step}`} disabled={choice === step} onClick={() => update({ step: choice })}>
          {choice}
        </button>
      ))}
      <button onClick={() => update({ count: 0 })}>Reset to 0</button>
    </main>
  );
}
