import { useState } from 'react';

function toHsl([r, g, b]) {
  const high = Math.max(r, g, b);
  const span = high - Math.min(r, g, b);
  const light = high - span / 2;
  if (span === 0) return `hsl(0 0% ${light * 100}%)`;
  const sector = high === r ? (g - b) / span + 6 : high === g ? (b - r) / span + 2 : (r - g) / span + 4;
  return `hsl(${(sector % 6) * 60} ${(span / (1 - Math.abs(2 * light - 1))) * 100}% ${light * 100}%)`;
}

export default function App() {
  const [values, setValues] = useState([30, 60, 90]);
  return (
    <div style={{ backgroundColor: toHsl(values.map((value) => value / 255)) }}>
      {['red', 'green', 'blue'].map((name, index) => (
        <input
          key={name}
          aria-label={name}
          type="range"
          max={255}
          value={values[index]}
          onChange={(event) => setValues(values.with(index, +event.target.value))}
        />
      ))}
    </div>
  );
}
