import { useQuery } from '@tanstack/react-query';
import { Link, NavLink, Route, Routes, useParams } from 'react-router';

async function get(path) {
  const response = await fetch(`https://jsonplaceholder.typicode.com${path}`);
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

function Post() {
  const { id } = useParams();
  const { data, isPending, isError } = useQuery({
    queryKey: ['post', id],
    queryFn: () => get(`/posts/${id}`),
  });
  if (isPending) return <p>Loading</p>;
  if (isError) return <p>Something went wrong</p>;
  if (!data) return <h1>Not found</h1>;
  return (
    <article>
      <h1>{data.title}</h1>
      <p>{data.author}</p>
      <p>{data.body}</p>
    </article>
  );
}

function Posts() {
  const { data, isPending, isError } = useQuery({ queryKey: ['posts'], queryFn: () => get('/posts') });
  if (isPending) return <p>Loading</p>;
  if (isError) return <p>Something went wrong</p>;
  return (
    <>
      <h1>Posts</h1>
      {data.length === 0 && <p>No posts</p>}
      {data.map((post) => (
        <Link key={post.id} to={`/posts/${post.id}`}>
          {post.title}
        </Link>
      ))}
    </>
  );
}

export default function App() {
  return (
    <>
      <nav>
        <NavLink to="/">Posts</NavLink>
        <NavLink to="/about">About</NavLink>
      </nav>
      <Routes>
        <Route path="/" element={<Posts />} />
        <Route path="/about" element={<h1>About</h1>} />
        <Route path="/posts/:id" element={<Post />} />
        <Route path="*" element={<h1>Not found</h1>} />
      </Routes>
    </>
  );
}
