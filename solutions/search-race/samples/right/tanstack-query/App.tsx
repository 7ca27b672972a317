import { useState } from 'react';
import { useSearch } from './useSearch';

export { useSearch };

export default function App() {
  const [query, setQuery] = useState('');
  const { results, loading, error } = useSearch(query);
  return (
    <>
      <input type="search" aria-label="Recipe" value={query} onChange={(e) => setQuery(e.target.value)} />
      <p role="status">{loading ? 'Searching…' : `${results.length} found`}</p>
      {error && <p>Error loading recipes</p>}
      <p>{results.map(({ title }) => title).join(', ')}</p>
    </>
  );
}
