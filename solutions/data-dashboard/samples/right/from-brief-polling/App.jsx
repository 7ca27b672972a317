import { useState } from 'react';
import { useQuery } from '@tanstack/react-query';
const URL = 'https://jsonplaceholder.typicode.com/posts';
async function getPosts() {
  const res = await fetch(URL);
  if (!res.ok) throw new Error('HTTP ' + res.status);
  return res.json();
}
function Skeleton() {
  return (
    <div role="status">
      <div className="bar" />
      <div className="bar" />
      <div className="bar" />
    </div>
  );
}
export default function App() {
  const [search, setSearch] = useState('');
  const { data, isLoading, isError } = useQuery({
    queryKey: ['posts'],
    queryFn: getPosts,
    refetchInterval: 5000,
  });
  if (isLoading) return <Skeleton />;
  if (isError) return <p>Something went wrong</p>;
  const shown = data.filter((p) => p.title.toLowerCase().includes(search.toLowerCase()));
  return (
    <main>
      <h1>Dashboard</h1>
      <input value={search} onChange={(e) => setSearch(e.target.value)} />
      {shown.length === 0 && <p>No posts found</p>}
      <ul>
        {shown.map((p) => (
          <li key={p.id}>{p.title}</li>
        ))}
      </ul>
    </main>
  );
}
