import { useEffect, useRef, useState } from 'react';

export default function App() {
  const [rgb, setRgb] = useState({ R: 128, G: 128, B: 128 });
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current!;
    const read = (event: Event) => {
      const { name, valueAsNumber } = event.target as HTMLInputElement;
      setRgb((old) => ({ ...old, [name]: valueAsNumber }));
    };
    element.addEventListener('input', read);
    return () => element.removeEventListener('input', read);
  }, []);
  return (
    <div ref={box}>
      {['R', 'G', 'B'].map((name) => (
        <input key={name} name={name} aria-label={name} type="range" max={255} />
      ))}
      <output style={{ backgroundColor: `color(srgb ${rgb.R / 255} ${rgb.G / 255} ${rgb.B / 255})` }} />
    </div>
  );
}
