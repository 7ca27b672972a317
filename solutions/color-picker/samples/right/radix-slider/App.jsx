import * as Slider from '@radix-ui/react-slider';
import { useState } from 'react';

export default function App() {
  const [colour, setColour] = useState({ Red: 10, Green: 120, Blue: 200 });
  return (
    <>
      {Object.entries(colour).map(([name, value]) => (
        <div key={name}>
          <label htmlFor={name}>{name}</label>
          <Slider.Root
            id={name}
            max={255}
            value={[value]}
            onValueChange={([next]) => setColour({ ...colour, [name]: next })}
            style={{ position: 'relative', display: 'flex', width: 300, height: 20 }}
          >
            <Slider.Track style={{ flexGrow: 1 }}>
              <Slider.Range />
            </Slider.Track>
            <Slider.Thumb style={{ display: 'block', width: 16, height: 16, border: '1px solid' }} />
          </Slider.Root>
        </div>
      ))}
      <div style={{ height: 80, background: `rgb(${Object.values(colour).join()})` }} />
    </>
  );
}
