import { queryOptions, useQuery } from '@tanstack/react-query';
import { useSearchParams } from 'react-router-dom';
const posts = queryOptions({
  queryKey: ['posts'],
  queryFn: async () => {
    await new Promise((r) => setTimeout(r, 500));
    const res = await fetch('https://jsonplaceholder.typicode.com/posts?_limit=20', {
      headers: { Accept: 'application/json' },
    });
    if (!res.ok) throw new Error('Failed to fetch');
    return res.json();
  },
});
const Card = () => (
  <div role="status" aria-label="Loading post">
    <div />
    <div />
    <div />
  </div>
);
export default function App() {
  const [params, setParams] = useSearchParams();
  const q = params.get('q') ?? '';
  const { data, isPending, error } = useQuery(posts);
  const shown = (data ?? []).filter((p) => p.title.toLowerCase().includes(q.toLowerCase()));
  return (
    <main>
      <input
        type="search"
        defaultValue={q}
        onChange={(e) => setParams({ q: e.target.value }, { replace: true })}
      />
      <dl>
        <dt>Total</dt>
        <dd>{data?.length ?? '–'}</dd>
        <dt>Shown</dt>
        <dd>{shown.length}</dd>
      </dl>
      {isPending ? (
        <>
          <Card />
          <Card />
        </>
      ) : error ? (
        <p>{error.message}</p>
      ) : shown.length === 0 ? (
        <div role="status">
          <svg aria-hidden="true">
            <circle />
            <path />
            <path />
          </svg>
          <h3>No results</h3>
          <p>Try another search.</p>
        </div>
      ) : (
        shown.map((p) => (
          <div key={p.id}>
            <b>{p.title}</b>
            <br />
            {p.body.slice(0, 60)}…
          </div>
        ))
      )}
    </main>
  );
}
