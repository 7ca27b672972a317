import { useId } from 'react';

export default function App({ text }) {
  const id = useId();
  return (
    <>
      <button popoverTarget={id}>Note</button>
      <p id={id} popover="manual">
        {text}
      </p>
    </>
  );
}
