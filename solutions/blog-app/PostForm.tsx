import { zodResolver } from '@hookform/resolvers/zod';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useForm } from 'react-hook-form';
import { Navigate } from 'react-router';
import * as z from 'zod';
import { addPost, listQuery } from './api.ts';
import { Problem } from './notices.tsx';

const Draft = z.object({
  title: z.string().trim().min(1, 'A title is required.'),
  body: z.string().min(20, 'Write at least 20 characters.'),
});

export function PostForm({ author }: { author: string }) {
  const queryClient = useQueryClient();
  const publish = useMutation({
    mutationFn: addPost,
    onSuccess: () => queryClient.invalidateQueries(listQuery),
  });
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({ resolver: zodResolver(Draft) });

  if (publish.isSuccess) return <Navigate to={`/posts/${publish.data.id}`} />;
  return (
    <form className="card space-y-4" onSubmit={handleSubmit((draft) => publish.mutate({ ...draft, author }))}>
      <div>
        <label className="font-medium">
          Title
          <input
            className="field"
            aria-invalid={Boolean(errors.title)}
            aria-describedby="title-message"
            {...register('title')}
          />
        </label>
        <p id="title-message" className="mt-1 text-sm text-red-700">
          {errors.title?.message}
        </p>
      </div>
      <div>
        <label className="font-medium">
          Body
          <textarea
            rows={6}
            className="field"
            aria-invalid={Boolean(errors.body)}
            aria-describedby="body-message"
            {...register('body')}
          />
        </label>
        <p id="body-message" className="mt-1 text-sm text-red-700">
          {errors.body?.message}
        </p>
      </div>
      {publish.isError && <Problem>We could not publish your post. Please try again.</Problem>}
      <button className="button" disabled={publish.isPending}>
        Publish
      </button>
    </form>
  );
}
