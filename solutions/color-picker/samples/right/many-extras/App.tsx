import { useState } from 'react';

export default function App() {
  const [r, setR] = useState(12);
  const [g, setG] = useState(200);
  const [b, setB] = useState(99);
  const [radius, setRadius] = useState(8);
  const channels = [
    ['Red', r, setR],
    ['Green', g, setG],
    ['Blue', b, setB],
  ] as const;
  return (
    <div style={{ backgroundColor: '#eee' }}>
      <input
        type="range"
        aria-label="Radius"
        value={radius}
        onChange={(event) => setRadius(+event.target.value)}
      />
      <input type="range" aria-label="Border of red frame" />
      {channels.map(([name, value, set]) => (
        <p key={name}>
          <input
            type="number"
            aria-label={`${name} value`}
            value={value}
            onChange={(event) => set(+event.target.value)}
          />
          <input
            type="range"
            title={`${name} (0-255)`}
            max={255}
            value={value}
            onChange={(event) => set(+event.target.value)}
          />
        </p>
      ))}
      <div style={{ backgroundColor: `rgb(${r}, 0, 0)` }} />
      <div style={{ backgroundColor: `rgb(${255 - r}, ${255 - g}, ${255 - b})` }}>Opposite</div>
      <div key={`${r} ${g} ${b}`} aria-hidden className="mixed" style={{ borderRadius: radius }} />
      <style>{`.mixed { background-color: rgb(${r}, ${g}, ${b}); transition: background-color 0.2s }`}</style>
    </div>
  );
}
