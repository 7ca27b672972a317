const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

interface Post {
  id: number;
  title: string;
  body: string;
}

export default function App() {
  // Start here: fetch POSTS_URL in an effect, and keep what comes back in state.
  // The rules are in README.md, beside this file.
  const posts: Post[] = [];

  return (
    <main>
      <h1>Posts</h1>
      {posts.map((post) => (
        <article key={post.id}>
          <h2>{post.title}</h2>
        </article>
      ))}
    </main>
  );
}
