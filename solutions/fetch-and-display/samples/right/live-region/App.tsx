import { useEffect } from 'react';
import { usePosts } from './store';

export default function App() {
  const { posts, phase, load } = usePosts();
  useEffect(() => {
    const timer = setTimeout(() => void load(), 1000);
    return () => clearTimeout(timer);
  }, [load]);

  return (
    <>
      <p role="status">
        {phase === 'busy' && 'One moment'}
        {phase === 'ready' && `${posts.length} posts loaded`}
        {phase === 'broken' && 'Error while loading'}
      </p>
      {posts.map((post) => (
        <article key={post.id}>
          <h2>
            #{post.id} <b>{post.title[0]}</b>
            {post.title.slice(1)}
          </h2>
          {post.body.split('\n').map((line, index) => (
            <p key={index}>{line}</p>
          ))}
        </article>
      ))}
    </>
  );
}
