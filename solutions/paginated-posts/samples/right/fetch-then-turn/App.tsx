import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';

interface Shown {
  page: number;
  total: number;
  posts: { id: number; title: string }[];
}

export default function App() {
  const client = useQueryClient();
  const [wanted, setWanted] = useState(1);
  const [failed, setFailed] = useState(0);
  const [shown, setShown] = useState<Shown>({ page: 0, total: 0, posts: [] });

  useEffect(() => {
    let current = true;
    client
      .fetchQuery({
        queryKey: [wanted],
        staleTime: 60_000,
        queryFn: async (): Promise<Shown> => {
          const response = await fetch(
            `https://jsonplaceholder.typicode.com/posts?_page=${wanted}&_limit=10`,
          );
          if (!response.ok) throw new Error('Bad status');
          return {
            page: wanted,
            total: Number(response.headers.get('X-Total-Count')),
            posts: await response.json(),
          };
        },
      })
      .then(
        (page) => current && setShown(page),
        () => current && setFailed(wanted),
      );
    return () => {
      current = false;
    };
  }, [client, wanted]);

  const turn = (to: number) => {
    setFailed(0);
    setWanted(to);
  };
  return (
    <div>
      <p role="status">{failed ? 'Something went wrong' : shown.page !== wanted && 'Fetching'}</p>
      <ol>
        {shown.posts.map((post) => (
          <li key={post.id}>{post.title}</li>
        ))}
      </ol>
      <input type="button" value="Previous" disabled={wanted === 1} onClick={() => turn(wanted - 1)} />
      <small>
        Page {shown.page} of {Math.ceil(shown.total / 10)} ({shown.total} posts)
      </small>
      <input
        type="button"
        value="Next"
        disabled={wanted * 10 >= shown.total}
        onClick={() => turn(wanted + 1)}
      />
    </div>
  );
}
