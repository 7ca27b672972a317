import { useState } from 'react';
import { Part } from './Part.jsx';
import { matches } from './search.js';

const PARTS = [
  { name: 'Bolts', count: 1 },
  { name: 'Hinges', count: 4 },
];

export default function App() {
  const [parts, setParts] = useState(PARTS);
  const [query, setQuery] = useState('');
  const shown = parts.filter((part) => matches(part, query));
  const take = (name) =>
    setParts(parts.map((part) => (part.name === name ? { ...part, count: part.count - 1 } : part)));
  return (
    <main>
      <input aria-label="Search" value={query} onChange={(event) => setQuery(event.target.value)} />
      <ul>
        {shown.map((part) => (
          <Part key={part.name} part={part} onTake={take} />
        ))}
      </ul>
    </main>
  );
}
