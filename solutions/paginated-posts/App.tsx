import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';

const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';
const PAGE_SIZE = 10;

interface Post {
  id: number;
  title: string;
}

async function fetchPage(page: number): Promise<{ posts: Post[]; pages: number }> {
  const response = await fetch(`${POSTS_URL}?_page=${page}&_limit=${PAGE_SIZE}`);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const total = Number(response.headers.get('X-Total-Count'));
  return { posts: await response.json(), pages: Math.ceil(total / PAGE_SIZE) };
}

export default function App() {
  const [page, setPage] = useState(1);
  const { data, isFetching, isError } = useQuery({
    queryKey: ['posts', page],
    queryFn: () => fetchPage(page),
    placeholderData: keepPreviousData,
    staleTime: 60_000,
  });

  return (
    <main>
      <h1>Posts</h1>
      <ul>
        {data?.posts.map((post) => (
          <li key={post.id}>{post.title}</li>
        ))}
      </ul>
      <nav aria-label="Pages">
        <button type="button" disabled={page === 1} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        {data && ` Page ${page} of ${data.pages} `}
        <button type="button" disabled={!data || page >= data.pages} onClick={() => setPage(page + 1)}>
          Next
        </button>
      </nav>
      {isFetching && <p role="status">Loading…</p>}
      {isError && <p role="alert">Something went wrong. Try again later.</p>}
    </main>
  );
}
