import { useEffect, useState } from 'react';
export default function App() {
  const [posts, setPosts] = useState<any[]>([]);
  const [loading, setLoading] = useState(true);
  const [error, setError] = useState('');
  async function load() {
    setLoading(true);
    setError('');
    try {
      const r = await fetch('https://jsonplaceholder.typicode.com/posts');
      if (!r.ok) throw new Error('HTTP ' + r.status);
      setPosts(await r.json());
    } catch (e) {
      setError(String(e));
    }
    setLoading(false);
  }
  useEffect(() => {
    load();
  }, []);
  return (
    <main>
      {posts.length > 0 && <button onClick={load}>Refresh</button>}
      {loading && <p>Loading…</p>}
      {error && !posts.length && (
        <p role="alert">
          {error} <button onClick={load}>Retry</button>
        </p>
      )}
      {posts.map((p) => (
        <article key={p.id}>
          <h2>{p.title}</h2>
          <p>{p.body}</p>
        </article>
      ))}
    </main>
  );
}
