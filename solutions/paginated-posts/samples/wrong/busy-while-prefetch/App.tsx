import { useEffect, useState } from 'react';
import {
  QueryClient,
  QueryClientProvider,
  keepPreviousData,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { postsPage } from './api';
const client = new QueryClient({ defaultOptions: { queries: { refetchOnWindowFocus: false } } });
function Posts() {
  const qc = useQueryClient();
  const [page, setPage] = useState(1);
  const [ahead, setAhead] = useState(false);
  const [pages, setPages] = useState(1);
  const { data, isPending, isPlaceholderData, error, refetch } = useQuery({
    ...postsPage(page),
    placeholderData: keepPreviousData,
  });
  if (data && data.pages !== pages) setPages(data.pages);
  useEffect(() => {
    if (data && !isPlaceholderData && page < data.pages) {
      setAhead(true);
      qc.prefetchQuery(postsPage(page + 1)).finally(() => setAhead(false));
    }
  }, [data, isPlaceholderData, page, qc]);
  return (
    <main>
      {(isPending || isPlaceholderData || ahead) && <div role="progressbar" aria-label="Please wait" />}
      {error && (
        <div role="alert">
          Could not get this page. <button onClick={() => refetch()}>Retry</button>
        </div>
      )}
      {data?.posts.map((p) => (
        <article key={p.id}>
          <h2>{p.title}</h2>
          <p>{p.body}</p>
        </article>
      ))}
      <nav aria-label="Pagination">
        <button aria-label="Previous page" disabled={page === 1} onClick={() => setPage(page - 1)}>
          ‹
        </button>
        {Array.from({ length: pages }, (_, i) => (
          <button key={i} aria-current={i + 1 === page ? 'page' : undefined} onClick={() => setPage(i + 1)}>
            {i + 1}
          </button>
        ))}
        <span>
          Page <b>{page}</b> of <b>{pages}</b>
        </span>
        <button aria-label="Next page" disabled={page >= pages} onClick={() => setPage(page + 1)}>
          ›
        </button>
      </nav>
    </main>
  );
}
export default () => (
  <QueryClientProvider client={client}>
    <Posts />
  </QueryClientProvider>
);
