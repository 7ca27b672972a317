/* oxlint-disable react/set-state-in-effect -- the way that many people write it */
import { useEffect, useRef, useState } from 'react';

const IDLE = { results: [], loading: false, error: false };

export const useSearch = (query) => {
  const [state, setState] = useState(IDLE);
  const latest = useRef(0);
  const cache = useRef(new Map());

  useEffect(() => {
    const mine = ++latest.current;
    if (query === '') return setState(IDLE);
    if (cache.current.has(query)) return setState({ ...IDLE, results: cache.current.get(query) });
    setState((old) => ({ ...old, loading: true }));
    fetch(`https://recipes.example/search?q=${encodeURIComponent(query)}`)
      .then((response) => (response.ok ? response.json() : Promise.reject(response.status)))
      .then((results) => {
        cache.current.set(query, results);
        if (mine === latest.current) setState({ ...IDLE, results });
      })
      .catch(() => {
        if (mine === latest.current) setState({ ...IDLE, error: true });
      });
  }, [query]);

  return state;
};

export default function Finder() {
  const [query, setQuery] = useState('');
  const { results, loading, error } = useSearch(query);
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <input aria-label="Search" onInput={(event) => setQuery(event.currentTarget.value)} />
      <ol aria-busy={loading}>
        {results.map((recipe) => (
          <li key={recipe.id}>{recipe.title}</li>
        ))}
      </ol>
      {error && !loading && <em>Something went wrong</em>}
    </form>
  );
}
