import { useQuery } from '@tanstack/react-query';
import { useParams } from 'react-router';
import { postQuery } from '../api.ts';
import { Loading, NotFound, Problem } from '../notices.tsx';

export function PostPage() {
  const { id } = useParams();
  const { data: post, isPending, isError } = useQuery(postQuery(id!));

  if (isPending) return <Loading />;
  if (isError) return <Problem>We could not get this post.</Problem>;
  if (!post) return <NotFound />;
  return (
    <article className="space-y-3">
      <h1 className="title first-letter:uppercase">{post.title}</h1>
      <p className="text-sm text-teal-800">by {post.author}</p>
      <p className="text-lg/8 whitespace-pre-line">{post.body}</p>
    </article>
  );
}
