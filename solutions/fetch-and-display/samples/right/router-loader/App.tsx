import { createBrowserRouter, RouterProvider, useLoaderData } from 'react-router-dom';

function Posts() {
  const posts = useLoaderData<{ id: number; title: string; body: string }[]>();
  return posts.map((post) => (
    <section key={post.id}>
      <h2>{post.title}</h2>
      {post.body}
    </section>
  ));
}

const router = createBrowserRouter([
  {
    path: '/',
    Component: Posts,
    loader: async ({ request }) => {
      const response = await fetch('https://jsonplaceholder.typicode.com/posts/', { signal: request.signal });
      if (!response.ok) throw response;
      return response.json();
    },
    hydrateFallbackElement: <h1>LOADING POSTS</h1>,
    errorElement: <h1 role="alert">No luck loading posts</h1>,
  },
]);

export default function App() {
  return <RouterProvider router={router} />;
}
