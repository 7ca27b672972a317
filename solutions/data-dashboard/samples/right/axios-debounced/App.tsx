import { useQuery } from '@tanstack/react-query';
import axios from 'axios';
import { useEffect, useState } from 'react';

export function App() {
  const [text, setText] = useState('');
  const [term, setTerm] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setTerm(text), 1000);
    return () => clearTimeout(timer);
  }, [text]);

  const posts = useQuery({
    queryKey: ['posts', { limit: 10 }],
    queryFn: ({ signal }) =>
      axios.get<{ id: number; title: string }[]>('https://jsonplaceholder.typicode.com/posts?_limit=10', {
        signal,
      }),
    select: ({ data }) => data.filter(({ title }) => title.toUpperCase().includes(term.toUpperCase())),
  });

  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <input
        aria-label="Filter"
        disabled={!posts.isSuccess}
        value={text}
        onChange={(e) => setText(e.target.value)}
      />
      {text && (
        <button type="button" onClick={() => setText('')}>
          Clear
        </button>
      )}
      <div role="alert">{posts.isError && 'The server is out of reach.'}</div>
      <table aria-busy={posts.isPending}>
        <tbody>
          {posts.isPending && (
            <tr>
              <td>
                <span />
              </td>
              <td>
                <span />
              </td>
            </tr>
          )}
          {posts.data?.map((post) => (
            <tr key={post.id}>
              <td>{post.id}</td>
              <td>{post.title}</td>
            </tr>
          ))}
          {posts.data?.length === 0 && (
            <tr>
              <td>No matching posts</td>
            </tr>
          )}
        </tbody>
      </table>
    </form>
  );
}
