import { useMemo, useState } from 'react';
import { useQuery } from '@tanstack/react-query';
const getPosts = async (): Promise<{ id: number; title: string }[]> => {
  const r = await fetch('https://jsonplaceholder.typicode.com/posts');
  if (!r.ok) throw new Error('HTTP ' + r.status);
  return r.json();
};
export default function App() {
  const [q, setQ] = useState('');
  const { data, isPending, isError, isSuccess } = useQuery({
    queryKey: ['posts'],
    queryFn: getPosts,
    staleTime: Infinity,
  });
  const shown = (data ?? []).filter((p) => p.title.toLowerCase().includes(q.toLowerCase()));
  return (
    <main>
      <input aria-label="Search" value={q} onChange={(e) => setQ(e.target.value)} />
      {isPending && (
        <div role="status">
          {[1, 2, 3].map((i) => (
            <div key={i} style={{ height: 16, margin: 4, background: '#ddd' }} />
          ))}
        </div>
      )}
      {isError && <p role="alert">Something went wrong</p>}
      {isSuccess && !shown.length && <p>No posts found</p>}
      <ul>
        {(q ? shown.slice(0, 10) : shown).map((p) => (
          <li key={p.id}>{p.title}</li>
        ))}
      </ul>
    </main>
  );
}
