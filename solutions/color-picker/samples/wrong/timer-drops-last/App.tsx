import { useRef, useState } from 'react';
const names = ['Red', 'Green', 'Blue'];
export default function App() {
  const [c, setC] = useState([120, 60, 200]);
  const [shown, setShown] = useState(c);
  const waiting = useRef(false);
  function move(i: number, v: number) {
    const next = c.map((x, j) => (j === i ? v : x));
    setC(next);
    if (waiting.current) return;
    waiting.current = true;
    setTimeout(() => {
      waiting.current = false;
      setShown(next);
    }, 100);
  }
  const css = `rgb(${shown.join(',')})`;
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
