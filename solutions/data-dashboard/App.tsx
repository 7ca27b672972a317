import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';

const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

interface Post {
  id: number;
  title: string;
  body: string;
}

async function fetchPosts(): Promise<Post[]> {
  const response = await fetch(POSTS_URL);
  // A query fails only if its function throws, and fetch does not throw on a 404 or 500.
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export default function App() {
  const [query, setQuery] = useState('');
  const { data, status } = useQuery({ queryKey: ['posts'], queryFn: fetchPosts });

  return (
    <main>
      <h1>Dashboard</h1>
      <label>
        Search <input type="search" value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      {status === 'pending' && <Skeleton />}
      {status === 'error' && <p role="alert">Something went wrong. Try again later.</p>}
      {status === 'success' && <Matches posts={data} query={query} />}
    </main>
  );
}

function Matches({ posts, query }: { posts: Post[]; query: string }) {
  const matches = posts.filter((post) => post.title.toLowerCase().includes(query.toLowerCase()));
  if (matches.length === 0) return <p>No posts found.</p>;
  return (
    <ul>
      {matches.map((post) => (
        <li key={post.id}>{post.title}</li>
      ))}
    </ul>
  );
}

function Skeleton() {
  const bar = <div style={{ height: 16, marginTop: 12, background: 'lightgray' }} />;
  return (
    <div role="status" aria-label="Loading posts">
      {bar}
      {bar}
      {bar}
    </div>
  );
}
