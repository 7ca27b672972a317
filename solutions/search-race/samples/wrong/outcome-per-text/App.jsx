import { useEffect, useState } from 'react';
async function get(query, signal) {
  const response = await fetch('https://recipes.example/search?q=' + encodeURIComponent(query), { signal });
  if (!response.ok) throw new Error('HTTP ' + response.status);
  return response.json();
}

export function useSearch(query) {
  const [outcomes, setOutcomes] = useState({});
  useEffect(() => {
    if (!query) return;
    const note = (outcome) => setOutcomes((all) => ({ ...all, ['q:' + query]: outcome }));
    note(undefined);
    get(query).then(
      (results) => note({ results }),
      (error) => note({ error }),
    );
  }, [query]);
  const now = outcomes['q:' + query];
  return { results: now?.results ?? [], loading: query !== '' && !now, error: now?.error ?? null };
}
export default function App() {
  const [query, setQuery] = useState('');
  const { results, loading, error } = useSearch(query);
  return (
    <div>
      <label>
        Find a recipe <input type="search" value={query} onChange={(e) => setQuery(e.target.value)} />
      </label>
      {loading && <p role="status">Loading…</p>}
      {error && <p role="alert">The search failed.</p>}
      <ul>
        {results.map((r) => (
          <li key={r.id}>{r.title}</li>
        ))}
      </ul>
    </div>
  );
}
