import { useRef, useState } from 'react';
const names = ['Red', 'Green', 'Blue'];
export default function App() {
  const [c, setC] = useState([120, 60, 200]);
  const move = (i: number, v: number) => setC(c.map((x, j) => (j === i ? v : x)));
  const css = '#' + c.map((v) => (v > 16 ? v >> 4 : 0).toString(16) + (v % 16).toString(16)).join('');
  return (
    <div>
      {names.map((n, i) => (
        <label key={n}>
          {n}{' '}
          <input
            type="range"
            min={0}
            max={255}
            value={c[i]}
            onChange={(e) => move(i, Number(e.target.value))}
          />
        </label>
      ))}
      <div style={{ height: 120, background: css }} />
    </div>
  );
}
