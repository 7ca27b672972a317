import { useId, useState } from 'react';

export default function Greeter({ greeting }: { greeting: string }) {
  const id = useId();
  const [name, setName] = useState('');
  return (
    <>
      <p hidden={name === ''}>
        <em>{greeting}</em>, <strong>{name}</strong>
      </p>
      <label htmlFor={id}>First name</label>
      <input id={id} value={name} onChange={(event) => setName(event.target.value)} />
      <button onClick={() => setName('')}>Clear</button>
    </>
  );
}
