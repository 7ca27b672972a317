import { type CSSProperties, useState } from 'react';
import styles from './picker.module.css';

export default function App() {
  const [channels, setChannels] = useState([255, 255, 255]);
  const [r, g, b] = channels;
  return (
    <div style={{ '--r': r, '--g': g, '--b': b } as CSSProperties}>
      {['Red', 'Green', 'Blue'].map((name, index) => (
        <input
          key={name}
          aria-label={`${name} channel`}
          type="range"
          min={0}
          max={255}
          step={1}
          value={channels[index]}
          onChange={(event) => setChannels(channels.with(index, event.target.valueAsNumber))}
        />
      ))}
      <div className={styles.patch} />
    </div>
  );
}
