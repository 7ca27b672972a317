import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';

const client = new QueryClient();

function Posts() {
  const { data, isPending, isError, refetch } = useQuery({
    queryKey: ['posts'],
    queryFn: async ({ signal }): Promise<{ id: number; title: string; body: string }[]> => {
      await new Promise((resolve) => setTimeout(resolve, 200));
      const response = await fetch('https://jsonplaceholder.typicode.com/posts?_page=1', { signal });
      if (!response.ok) throw new Error(response.statusText);
      return response.json();
    },
  });
  return (
    <section aria-busy={isPending}>
      <button onClick={() => void refetch()}>Reload</button>
      <div role="alert">{isError && 'The posts are out of reach. Try reloading.'}</div>
      {data?.length === 0 && <p role="status">Nothing here yet</p>}
      <dl>
        {data?.map((post) => (
          <div key={post.id}>
            <dt>{post.title}</dt>
            <dd>{post.body}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export const App = () => (
  <QueryClientProvider client={client}>
    <Posts />
  </QueryClientProvider>
);
