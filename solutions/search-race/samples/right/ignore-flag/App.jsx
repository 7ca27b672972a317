/* oxlint-disable react/set-state-in-effect -- the way that many people write it */
import { useEffect, useState } from 'react';

export function useSearch(query) {
  const [results, setResults] = useState([]);
  const [loading, setLoading] = useState(false);
  const [error, setError] = useState('');

  useEffect(() => {
    setError('');
    if (!query.trim()) {
      setResults([]);
      setLoading(false);
      return;
    }
    let ignore = false;
    setLoading(true);
    async function run() {
      try {
        const response = await fetch('https://recipes.example/search?' + new URLSearchParams({ q: query }));
        if (!response.ok) throw new Error('Bad status');
        const data = await response.json();
        if (!ignore) setResults(data);
      } catch (problem) {
        if (!ignore) setError(problem.message);
      } finally {
        if (!ignore) setLoading(false);
      }
    }
    void run();
    return () => {
      ignore = true;
    };
  }, [query]);

  return { results, loading, error };
}

export function App() {
  const [text, setText] = useState('');
  const search = useSearch(text);
  return (
    <main>
      <h1>Recipes</h1>
      <input
        placeholder="What shall we cook?"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button onClick={() => setText('')}>Clear</button>
      <p hidden={!search.loading}>Loading</p>
      <p role="alert">{search.error}</p>
      {search.results.map(({ id, title }) => (
        <h2 key={id}>
          <b>{title.slice(0, 2)}</b>
          {title.slice(2)}
        </h2>
      ))}
    </main>
  );
}
