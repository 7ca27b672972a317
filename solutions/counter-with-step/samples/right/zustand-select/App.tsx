import { moveSoon, type Size, SIZES, useCounter } from './store';

export default function App() {
  const { count, size } = useCounter();
  return (
    <div>
      <select aria-label="Font size">
        <option>10</option>
        <option>12</option>
      </select>
      <select value={size} onChange={(event) => useCounter.setState({ size: event.target.value as Size })}>
        {Object.entries(SIZES).map(([name, step]) => (
          <option key={name} value={name}>
            {name} ({step})
          </option>
        ))}
      </select>
      <button onClick={() => moveSoon(-1)}>−</button>
      <output>Your count: {count}.</output>
      <button onClick={() => moveSoon(1)}>+</button>
    </div>
  );
}
