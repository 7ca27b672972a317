import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import axios from 'axios';
import { useEffect, useState } from 'react';

const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });

const pageQuery = (page) => ({
  queryKey: ['posts', { page }],
  queryFn: ({ signal }) =>
    axios.get('https://jsonplaceholder.typicode.com/posts', { params: { _page: page }, signal }),
});

function Posts() {
  const [page, setPage] = useState(1);
  const { data, error, isPending, isPlaceholderData } = useQuery({
    ...pageQuery(page),
    placeholderData: (old) => old,
  });
  const last = Math.ceil(data?.headers['x-total-count'] / 10);
  useEffect(() => {
    if (!isPlaceholderData && page < last) void client.prefetchQuery(pageQuery(page + 1));
  }, [page, last, isPlaceholderData]);

  if (isPending) return <progress />;
  return (
    <div aria-busy={isPlaceholderData}>
      {error ? (
        <p>Error loading this page</p>
      ) : (
        <h2>
          Page <b>{page}</b> of <b>{last}</b>
        </h2>
      )}
      {data?.data.map((post) => (
        <p key={post.id}>
          {post.id}. {post.title}
        </p>
      ))}
      <button
        aria-label="Previous page"
        disabled={page < 2 || isPlaceholderData}
        onClick={() => setPage((p) => p - 1)}
      >
        ‹
      </button>
      <button
        aria-label="Next page"
        disabled={page >= last || isPlaceholderData}
        onClick={() => setPage((p) => p + 1)}
      >
        ›
      </button>
    </div>
  );
}

export default function App() {
  return (
    <QueryClientProvider client={client}>
      <Posts />
    </QueryClientProvider>
  );
}
