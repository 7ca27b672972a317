import { useEffect, useState } from 'react';

export default function App({ greeting }) {
  const [typed, setTyped] = useState('');
  const [name, setName] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setName(typed), 500);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <div>
      <input placeholder="Your name" value={typed} onChange={(event) => setTyped(event.target.value)} />
      {name !== '' && <output>{`${greeting}, ${name}`.toUpperCase()}</output>}
    </div>
  );
}
