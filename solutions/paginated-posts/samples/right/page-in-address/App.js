import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'react-router';

async function load({ queryKey: [, page] }) {
  const res = await fetch(
    'https://jsonplaceholder.typicode.com/posts?' + new URLSearchParams({ _limit: 10, _page: page }),
  );
  if (res.status >= 400) throw new Error('Request failed');
  return [await res.json(), Math.ceil(res.headers.get('X-Total-Count') / 10)];
}

export default function App() {
  const [params, setParams] = useSearchParams();
  const page = Number(params.get('page') ?? 1);
  const query = useQuery({
    queryKey: ['posts', page],
    queryFn: load,
    placeholderData: keepPreviousData,
    staleTime: 300_000,
    retry: false,
  });
  const [posts, pages] = query.data ?? [[], page];
  const turn = (label, to) => {
    const off = to < 1 || to > pages;
    return (
      <button aria-disabled={off} onClick={() => off || setParams({ page: to })}>
        {label}
      </button>
    );
  };
  const pager = (
    <nav>
      {turn('← Prev', page - 1)}
      <span>
        Page {page} of {pages}
      </span>
      {turn('Next →', page + 1)}
    </nav>
  );
  return (
    <>
      {pager}
      <div role="alert">{query.error?.message}</div>
      <div role="progressbar" hidden={!query.isFetching} />
      {posts.map((post) => (
        <article key={post.id}>
          <h2>{post.title}</h2>
          {post.body}
        </article>
      ))}
      {pager}
    </>
  );
}
