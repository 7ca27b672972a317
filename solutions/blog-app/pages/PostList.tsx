import { useQuery } from '@tanstack/react-query';
import { startTransition, useOptimistic } from 'react';
import { Link, useSearchParams } from 'react-router';
import { listQuery } from '../api.ts';
import { Loading, Problem } from '../notices.tsx';

export function PostList() {
  const [params, setParams] = useSearchParams();
  // The router updates a moment after a keystroke. Until then, show what was typed.
  const [query, showQuery] = useOptimistic(params.get('q') ?? '');

  function search(text: string) {
    startTransition(() => {
      showQuery(text);
      setParams({ q: text }, { replace: true });
    });
  }

  return (
    <>
      <h1 className="title">Posts</h1>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search the titles"
        className="field mb-5"
        value={query}
        onChange={(event) => search(event.target.value)}
      />
      <Matches query={query} />
    </>
  );
}

function Matches({ query }: { query: string }) {
  const { data: posts, isPending, isError } = useQuery(listQuery);

  if (isPending) return <Loading />;
  if (isError) return <Problem>We could not get the posts.</Problem>;
  const matches = posts.filter((post) => post.title.toLowerCase().includes(query.toLowerCase()));
  if (matches.length === 0) return <p className="card text-center text-stone-500">No posts to show.</p>;
  return (
    <ul className="space-y-3">
      {matches.toReversed().map((post) => (
        <li key={post.id} className="card">
          <Link
            to={`/posts/${post.id}`}
            className="block font-serif text-xl font-semibold first-letter:uppercase hover:text-teal-700"
          >
            {post.title}
          </Link>
          <p className="mt-1 text-sm text-stone-500">by {post.author}</p>
        </li>
      ))}
    </ul>
  );
}
