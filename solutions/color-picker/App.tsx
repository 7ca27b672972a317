import { useState } from 'react';

interface SliderProps {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

// Declared outside App: a component declared inside is replaced on each render, which ends the drag.
function Slider({ label, value, onChange }: SliderProps) {
  return (
    <p>
      <label>
        {label}
        <input
          type="range"
          min={0}
          max={255}
          value={value}
          onChange={(event) => onChange(Number(event.target.value))}
        />
      </label>
    </p>
  );
}

export default function App() {
  const [color, setColor] = useState({ red: 70, green: 130, blue: 180 });
  const css = `rgb(${color.red}, ${color.green}, ${color.blue})`;

  return (
    <div>
      <h1>Color picker</h1>
      <Slider label="Red" value={color.red} onChange={(red) => setColor({ ...color, red })} />
      <Slider label="Green" value={color.green} onChange={(green) => setColor({ ...color, green })} />
      <Slider label="Blue" value={color.blue} onChange={(blue) => setColor({ ...color, blue })} />
      <div style={{ height: 120, backgroundColor: css }} />
      <p>{css}</p>
    </div>
  );
}
