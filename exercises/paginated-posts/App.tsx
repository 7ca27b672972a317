const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

interface Post {
  id: number;
  title: string;
}

export default function App() {
  // Start here: keep the page number in state, and fetch that page with useQuery from '@tanstack/react-query'.
  // A provider is already in place. The rules are in README.md, beside this file.
  const posts: Post[] = [];

  return (
    <main>
      <h1>Posts</h1>
      <ul>
        {posts.map((post) => (
          <li key={post.id}>{post.title}</li>
        ))}
      </ul>
    </main>
  );
}
