import { useRef } from 'react';

export default function App() {
  const patch = useRef(null);
  const paint = ({ currentTarget: form }) => {
    patch.current.style.backgroundColor = `rgba(${form.red.value},${form.green.value},${form.blue.value},1)`;
  };
  return (
    <form onInput={paint}>
      <label htmlFor="red">🔴 Red</label>
      <input id="red" name="red" type="range" max={255} defaultValue={255} />
      <label htmlFor="green">🟢 Green</label>
      <input id="green" name="green" type="range" max={255} defaultValue={0} />
      <label htmlFor="blue">🔵 Blue</label>
      <input id="blue" name="blue" type="range" max={255} defaultValue={0} />
      <div ref={patch} style={{ height: 80, backgroundColor: 'red' }} />
    </form>
  );
}
