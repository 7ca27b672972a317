import { useEffect, useState } from 'react';
import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import axios from 'axios';

const pageQuery = (page) => ({
  queryKey: ['posts', page],
  staleTime: 60 * 1000,
  queryFn: async ({ signal }) => {
    const reply = await axios.get('https://jsonplaceholder.typicode.com/posts', {
      params: { _limit: 10, _page: page },
      signal,
    });
    return { posts: reply.data, total: Number(reply.headers['x-total-count']) };
  },
});

export default function App() {
  const [page, setPage] = useState(1);
  const client = useQueryClient();
  const { data, isError, isFetching, refetch } = useQuery({
    ...pageQuery(page),
    placeholderData: keepPreviousData,
  });
  const pages = data ? Math.ceil(data.total / 10) : page;

  useEffect(() => {
    if (page < pages) void client.prefetchQuery(pageQuery(page + 1));
  }, [client, page, pages]);

  return (
    <main>
      <h1>📰 Blog</h1>
      {isFetching && <div role="progressbar" aria-label="Please wait" />}
      {isError && (
        <p>
          Oops, something went wrong. <button onClick={() => refetch()}>Try again</button>
        </p>
      )}
      {data?.posts.map((post) => (
        <article key={post.id}>
          <h2>
            {post.id}. {post.title}
          </h2>
          <p>{post.body}</p>
        </article>
      ))}
      <nav>
        <button
          aria-label="Previous page"
          aria-disabled={page === 1}
          onClick={() => setPage(Math.max(1, page - 1))}
        >
          ←
        </button>
        <span role="status">
          Page <b>{page}</b> of <b>{pages}</b>
        </span>
        <button
          aria-label="Next page"
          aria-disabled={page >= pages}
          onClick={() => page < pages && setPage(page + 1)}
        >
          →
        </button>
      </nav>
    </main>
  );
}
