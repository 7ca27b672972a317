import { useEffect, useState } from 'react';

const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

interface Post {
  id: number;
  title: string;
  body: string;
}

type State = { status: 'pending' } | { status: 'failed' } | { status: 'done'; posts: Post[] };

async function fetchPosts(): Promise<Post[]> {
  const response = await fetch(POSTS_URL);
  // fetch rejects only when the network fails: a 404 or 500 is a reply like any other.
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export default function App() {
  const [state, setState] = useState<State>({ status: 'pending' });

  useEffect(() => {
    let ignore = false;
    fetchPosts()
      .then((posts) => {
        if (!ignore) setState({ status: 'done', posts });
      })
      .catch(() => {
        if (!ignore) setState({ status: 'failed' });
      });
    return () => {
      ignore = true;
    };
  }, []);

  return (
    <main>
      <h1>Posts</h1>
      {state.status === 'pending' && <p role="status">Loading…</p>}
      {state.status === 'failed' && <p role="alert">Something went wrong. Try again later.</p>}
      {state.status === 'done' &&
        state.posts.map((post) => (
          <article key={post.id}>
            <h2>{post.title}</h2>
            <p>{post.body}</p>
          </article>
        ))}
    </main>
  );
}
