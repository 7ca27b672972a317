import { useInfiniteQuery } from '@tanstack/react-query';
import axios from 'axios';
import { useSearchParams } from 'react-router-dom';

export default function Dashboard() {
  const [params, setParams] = useSearchParams();
  const q = params.get('q') ?? '';
  const { data, status } = useInfiniteQuery({
    queryKey: ['posts'],
    initialPageParam: 1,
    getNextPageParam: (_last, pages) => pages.length + 1,
    queryFn: async ({ pageParam }) =>
      (
        await axios('https://jsonplaceholder.typicode.com/posts', {
          params: { _page: pageParam, _limit: 12 },
        })
      ).data,
  });
  const posts = (data?.pages.flat() ?? [])
    .filter((post) => post.title.toLowerCase().includes(q.toLowerCase()))
    .toSorted((a, b) => a.title.localeCompare(b.title));

  return (
    <main>
      <input
        type="search"
        aria-label="Search"
        value={q}
        onChange={(e) => setParams({ q: e.target.value }, { replace: true })}
      />
      <div role="status">
        {status === 'pending' && (
          <svg>
            <rect />
            <rect />
            <rect />
          </svg>
        )}
        {status === 'error' && 'Failed to load'}
        {status === 'success' && (posts.length ? `${posts.length} found` : 'There are no posts to show')}
      </div>
      {posts.map((post) => (
        <h2 key={post.id}>{post.title}</h2>
      ))}
    </main>
  );
}
