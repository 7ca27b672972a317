import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

const random = () => Math.floor(Math.random() * 256);

export function App() {
  const [rgb, setRgb] = useState(() => ({ Red: random(), Green: random(), Blue: random() }));
  const [shown, setShown] = useState(rgb);
  useEffect(() => {
    const timer = setTimeout(() => setShown(rgb), 800);
    return () => clearTimeout(timer);
  }, [rgb]);
  return (
    <div>
      {Object.entries(rgb).map(([name, value]) => (
        <div key={name}>
          <span id={name}>
            {name}: {value}
          </span>
          <input
            aria-labelledby={name}
            type="range"
            min="0"
            max="255"
            value={value}
            onChange={({ target }) => setRgb((old) => ({ ...old, [name]: +target.value }))}
          />
        </div>
      ))}
      {createPortal(
        <aside style={{ background: `rgb(${shown.Red} ${shown.Green} ${shown.Blue} / 100%) no-repeat` }} />,
        document.body,
      )}
    </div>
  );
}
