import { useEffect, useState } from 'react';

interface Recipe {
  id: number;
  title: string;
}

interface Search {
  results: Recipe[];
  loading: boolean;
  error: Error | null;
}

async function fetchRecipes(query: string): Promise<Recipe[]> {
  const response = await fetch(`https://recipes.example/search?q=${encodeURIComponent(query)}`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

// Start here: what happens when the query changes before the reply arrives?
// The rules are in README.md, beside this file.
export function useSearch(query: string): Search {
  const [search, setSearch] = useState<Search>({ results: [], loading: false, error: null });

  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- the search starts here
    setSearch({ results: [], loading: query !== '', error: null });
    if (query === '') return;
    fetchRecipes(query).then(
      (results) => setSearch({ results, loading: false, error: null }),
      (error: Error) => setSearch({ results: [], loading: false, error }),
    );
  }, [query]);

  return search;
}

export default function App() {
  const [query, setQuery] = useState('');
  const { results, loading, error } = useSearch(query);

  return (
    <div>
      <label>
        Find a recipe <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      {loading && <p role="status">Loading…</p>}
      {error && <p role="alert">The search failed. {error.message}</p>}
      <ul>
        {results.map((recipe) => (
          <li key={recipe.id}>{recipe.title}</li>
        ))}
      </ul>
    </div>
  );
}
