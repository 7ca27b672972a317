import { keepPreviousData, QueryClient, useQuery } from '@tanstack/react-query';
import { useDeferredValue, useState } from 'react';

const client = new QueryClient();

export function useSearch(query) {
  const q = query.trim();
  const { data, isFetching, error } = useQuery(
    {
      queryKey: ['recipes', q],
      enabled: q !== '',
      staleTime: 60_000,
      placeholderData: keepPreviousData,
      queryFn: async ({ signal }) => {
        const url = new URL('https://recipes.example/search');
        url.searchParams.set('q', q);
        const response = await fetch(url, { signal });
        if (!response.ok) throw new Error(`HTTP ${response.status}`);
        return response.json();
      },
    },
    client,
  );
  return { results: q === '' ? [] : (data ?? []), loading: isFetching, error };
}

export default function App() {
  const [query, setQuery] = useState('');
  const { results, loading, error } = useSearch(useDeferredValue(query));
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <input
        type="search"
        aria-label="Recipe"
        list="ideas"
        onChange={(event) => setQuery(event.target.value)}
      />
      <datalist id="ideas">
        <option value="soup" />
      </datalist>
      {loading && <progress />}
      {error && <p>Something went wrong.</p>}
      <table aria-busy={loading}>
        <tbody>
          {results.map(({ id, title }) => (
            <tr key={id}>
              <td>{id}</td>
              <td>{title}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </form>
  );
}
