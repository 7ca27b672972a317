import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';

const getPosts = async () => {
  const res = await fetch('https://jsonplaceholder.typicode.com/posts?_limit=20');
  if (!res.ok) throw new Error('Request failed');
  return res.json();
};

export default function Dashboard() {
  const { data, error } = useQuery({ queryKey: ['posts'], queryFn: getPosts });
  const [query, setQuery] = useState('');
  const [rows, setRows] = useState(null);

  useEffect(() => {
    if (!data) return;
    const timer = setTimeout(() => {
      setRows(data.filter((post) => post.title.toLowerCase().indexOf(query.toLowerCase()) !== -1));
    }, 300);
    return () => clearTimeout(timer);
  }, [data, query]);

  if (error) return <div role="alert">{error.message}</div>;
  if (!rows)
    return (
      <div role="status" aria-busy="true">
        <i />
        <i />
        <i />
      </div>
    );
  return (
    <div>
      <input value={query} onChange={(e) => setQuery(e.target.value)} />
      {rows.length ? rows.map((post) => <div key={post.id}>{post.title}</div>) : <div>No results</div>}
    </div>
  );
}
