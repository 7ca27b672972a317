import { useState, type CSSProperties } from 'react';
import s from './picker.module.css';
export default function App() {
  const [rgb, setRgb] = useState([64, 128, 200]);
  return (
    <div className={s.root} style={{ '--r': rgb[0], '--g': rgb[1], '--b': rgb[2] } as CSSProperties}>
      <div className={s.patch} aria-hidden="true" />
      {['Red', 'Green', 'Blue'].map((name, i) => (
        <div key={name}>
          <input
            type="range"
            aria-label={`${name} channel`}
            min={0}
            max={255}
            step={1}
            value={rgb[i]}
            onChange={(e) => setRgb(rgb.with(i, e.target.valueAsNumber))}
          />
          <input
            type="number"
            aria-label={`${name} value`}
            value={rgb[i]}
            onChange={(e) => setRgb(rgb.with(i, e.target.valueAsNumber))}
          />
        </div>
      ))}
    </div>
  );
}
