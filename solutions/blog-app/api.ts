import { queryOptions } from '@tanstack/react-query';

export const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

export interface Post {
  id: number;
  title: string;
  body: string;
  author: string;
}

function read<Data>(response: Response): Promise<Data> {
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export const listQuery = queryOptions({
  queryKey: ['posts'],
  queryFn: async () => read<Post[]>(await fetch(POSTS_URL)),
  staleTime: 60_000,
});

export function postQuery(id: string) {
  return queryOptions({
    queryKey: ['post', id],
    async queryFn() {
      const response = await fetch(`${POSTS_URL}/${id}`);
      // "There is no such post" is an answer, so it is not thrown and not retried.
      return response.status === 404 ? null : read<Post>(response);
    },
  });
}

export async function addPost(post: Omit<Post, 'id'>) {
  const response = await fetch(POSTS_URL, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(post),
  });
  return read<Post>(response);
}
