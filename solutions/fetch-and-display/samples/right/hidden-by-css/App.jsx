import { useEffect, useRef, useState } from 'react';
import './App.css';

export default function App() {
  const [phase, setPhase] = useState('waiting');
  const [posts, setPosts] = useState([]);
  const [limit, setLimit] = useState(10);
  const started = useRef(false);

  useEffect(() => {
    if (started.current) return;
    started.current = true;
    const request = new XMLHttpRequest();
    request.open('GET', 'https://jsonplaceholder.typicode.com/posts');
    request.onerror = () => setPhase('broken');
    request.onload = () => {
      if (request.status >= 400) return setPhase('broken');
      setPosts(JSON.parse(request.responseText));
      setTimeout(() => setPhase('ready'), 1000);
    };
    request.send();
  }, []);

  return (
    <div className={phase}>
      <div className="spinner" role="progressbar">
        Loading
      </div>
      <div className="problem" role="alert">
        Request failed
      </div>
      {posts.slice(0, limit).map((post) => (
        <p key={post.id}>
          {post.title}: {post.body}
        </p>
      ))}
      <button onClick={() => setLimit(limit + 10)}>Load more</button>
    </div>
  );
}
