import { useSuspenseQuery } from '@tanstack/react-query';
import { Component, type ReactNode, Suspense, useState, useTransition } from 'react';

class Boundary extends Component<{ page: number; fallback: ReactNode; children: ReactNode }> {
  state = { failed: false, page: this.props.page };
  static getDerivedStateFromError = () => ({ failed: true });
  static getDerivedStateFromProps = ({ page }: { page: number }, state: { page: number }) =>
    page === state.page ? null : { page, failed: false };
  render() {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}

function Page({ page, go }: { page: number; go: (page: number) => void }) {
  const { data } = useSuspenseQuery({
    queryKey: ['page', page],
    staleTime: 120_000,
    queryFn: async () => {
      const response = await fetch(
        `https://jsonplaceholder.typicode.com/posts?_start=${page * 10 - 10}&_end=${page * 10}`,
      );
      if (!response.ok) throw new Error('Bad status');
      const posts: { title: string }[] = await response.json();
      return {
        titles: posts.map(({ title }) => title),
        total: Number(response.headers.get('x-total-count')),
      };
    },
  });
  return (
    <>
      {data.titles.map((title) => (
        <h3 key={title}>{title}</h3>
      ))}
      <p role="status">
        page {page} of {Math.ceil(data.total / 10)}
      </p>
      <button disabled={page * 10 >= data.total} onClick={() => go(page + 1)}>
        NEXT
      </button>
    </>
  );
}

export function App() {
  const [page, setPage] = useState(1);
  const [turning, startTransition] = useTransition();
  const go = (to: number) => startTransition(() => setPage(to));
  return (
    <>
      <button disabled={page === 1} onClick={() => go(page - 1)}>
        PREV
      </button>
      {turning && <span>Loading</span>}
      <Boundary page={page} fallback={<p role="alert">Out of reach</p>}>
        <Suspense fallback="Loading">
          <Page page={page} go={go} />
        </Suspense>
      </Boundary>
    </>
  );
}
