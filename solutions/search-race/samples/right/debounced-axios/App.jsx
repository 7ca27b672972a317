import axios from 'axios';
import { useEffect, useState } from 'react';

function useDebounced(value) {
  const [settled, setSettled] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 1000);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export function useSearch(typed) {
  const query = useDebounced(typed.trim());
  const [reply, setReply] = useState(null);

  useEffect(() => {
    if (!query) return;
    const controller = new AbortController();
    axios
      .get('https://recipes.example/search', { params: { q: query }, signal: controller.signal })
      .then(({ data }) => setReply({ query, data }))
      .catch((error) => {
        if (!axios.isCancel(error)) setReply({ query, error });
      });
    return () => controller.abort();
  }, [query]);

  const current = reply?.query === query ? reply : null;
  return { results: current?.data ?? [], loading: query !== '' && !current, error: current?.error };
}

export default function App() {
  const [query, setQuery] = useState('');
  const { results, loading, error } = useSearch(query);
  return (
    <div>
      <input placeholder="Search" value={query} onChange={(event) => setQuery(event.target.value)} />
      {loading ? <progress /> : error ? <p>{error.message}</p> : null}
      {results.map((recipe) => (
        <div key={recipe.id}>{recipe.title}</div>
      ))}
    </div>
  );
}
