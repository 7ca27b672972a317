import { useState } from 'react';

export function Login({ onLogIn }: { onLogIn: (name: string) => void }) {
  const [name, setName] = useState('');

  return (
    <form action={() => onLogIn(name)} className="card mx-auto max-w-sm space-y-4">
      <h1 className="title">Welcome</h1>
      <label className="block font-medium">
        Name
        <input className="field" value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <button className="button" disabled={!name.trim()}>
        Log in
      </button>
    </form>
  );
}
