import { useState } from 'react';

interface Props {
  greeting: string;
}

export default function App({ greeting }: Props) {
  const [name, setName] = useState('');

  return (
    <div>
      <label>
        Your name <input value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      {name && <p>{`${greeting}, ${name}`}</p>}
      <small>{name ? 'Good to see you.' : 'Type to begin.'}</small>
    </div>
  );
}
