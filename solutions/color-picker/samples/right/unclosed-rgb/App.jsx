import { useState } from 'react';

export default function App() {
  const [c, setC] = useState({ Red: 10, Green: 90, Blue: 200 });

  return (
    <div>
      {Object.keys(c).map((k) => (
        <label key={k}>
          {k}{' '}
          <input
            type="range"
            min="0"
            max="255"
            value={c[k]}
            onChange={(e) => setC({ ...c, [k]: e.target.valueAsNumber })}
          />
        </label>
      ))}
      <div style={{ height: 80, backgroundColor: `rgb(${c.Red}, ${c.Green}, ${c.Blue}` }} />
    </div>
  );
}
