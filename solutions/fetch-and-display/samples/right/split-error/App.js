import { useEffect, useState } from 'react';
export default function App() {
  const [posts, setPosts] = useState([]);
  const [loading, setLoading] = useState(true);
  const [error, setError] = useState(null);
  useEffect(() => {
    fetch('https://jsonplaceholder.typicode.com/posts')
      .then((res) => {
        if (!res.ok) throw new Error('HTTP ' + res.status);
        return res.json();
      })
      .then((data) => setPosts(data.slice(0, 10)))
      .catch((err) => {
        console.error(err);
        setError(err.message);
      })
      .finally(() => setLoading(false));
  }, []);
  if (loading) return <p>⏳ Loading...</p>;
  if (error)
    return (
      <p>
        <b>Loading</b> failed: {error}
      </p>
    );
  return (
    <div>
      <h1>Blog</h1>
      {posts.length === 0 && <p>No posts yet.</p>}
      {posts.map((p) => (
        <div key={p.id}>
          <h3>
            {p.id}. {p.title}
          </h3>
          <p>{p.body}</p>
        </div>
      ))}
    </div>
  );
}
