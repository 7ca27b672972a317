import { useState } from 'react';
export default function App() {
  const [color, setColor] = useState({ r: 0, g: 0, b: 0 });
  const change = (e) => setColor({ ...color, [e.target.name]: e.target.value });
  return (
    <div>
      <h1>🎨 Color Picker</h1>
      <div
        style={{ width: 200, height: 200, backgroundColor: `rgb(${color.r}, ${color.g}, ${color.b})` }}
      ></div>
      <label style={{ display: 'flex', gap: 8 }}>
        <span>Red</span>
        <span>{Number(color.r).toString(16)}</span>
        <input type="range" name="r" min="0" max="255" value={color.r} onChange={change} />
      </label>
      <label>
        Green: {color.g}
        <input type="range" name="g" min="0" max="255" value={color.g} onChange={change} />
      </label>
      <label>
        Blue: {color.b}
        <input type="range" name="b" min="0" max="255" value={color.b} onChange={change} />
      </label>
    </div>
  );
}
