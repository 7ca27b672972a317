import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { useState } from 'react';

const queryClient = new QueryClient();

function Dashboard() {
  const [search, setSearch] = useState('');
  const {
    data = [],
    isLoading,
    error,
  } = useQuery({
    queryKey: ['posts'],
    queryFn: () =>
      fetch('https://jsonplaceholder.typicode.com/posts').then((res) => {
        if (!res.ok) throw new Error('bad status');
        return res.json();
      }),
  });

  if (isLoading) {
    return (
      <ul aria-busy="true">
        {[1, 2, 3, 4].map((row) => (
          <li key={row} aria-hidden="true">
            &nbsp;
          </li>
        ))}
      </ul>
    );
  }
  if (error) return <p>Error loading posts: {error.message}</p>;

  const term = search.trim().toLowerCase();
  const shown = data.filter((post) => `${post.title} ${post.body}`.toLowerCase().includes(term));
  return (
    <div>
      <input placeholder="Search..." value={search} onChange={(e) => setSearch(e.target.value)} />
      <p role="status">
        {shown.length} of {data.length} posts
      </p>
      {shown.length === 0 && <p>No results for “{search}”</p>}
      {shown.map((post) => (
        <article key={post.id}>
          <h3>{post.title}</h3>
          <p>{post.body}</p>
        </article>
      ))}
    </div>
  );
}

export default function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <Dashboard />
    </QueryClientProvider>
  );
}
