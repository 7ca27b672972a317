import { zodResolver } from '@hookform/resolvers/zod';
import { useMutation, useQueryClient, useSuspenseQuery } from '@tanstack/react-query';
import { Component, Suspense, useEffect, useState } from 'react';
import { useForm } from 'react-hook-form';
import {
  Link,
  Outlet,
  Route,
  Routes,
  useLocation,
  useNavigate,
  useParams,
  useSearchParams,
} from 'react-router';
import { z } from 'zod';

const BASE = 'https://jsonplaceholder.typicode.com';
const writer = () => decodeURIComponent(/writer=([^;]*)/.exec(document.cookie)?.[1] ?? '');

async function json(path, options) {
  const response = await fetch(BASE + path, options);
  if (response.status === 404) return false;
  if (!response.ok) throw new Error('The server said no');
  return response.json();
}

const useApi = (path) => useSuspenseQuery({ queryKey: [path], queryFn: () => json(path) }).data;

class Catcher extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? <p>Something went wrong.</p> : this.props.children;
  }
}

function Frame() {
  const { pathname } = useLocation();
  const item = (to, name) => (
    <li>
      <Link to={to} aria-current={pathname === to ? 'page' : undefined}>
        {name}
      </Link>
    </li>
  );
  return (
    <>
      <nav aria-label="Breadcrumb">
        <Link to="/">Home</Link>
      </nav>
      <Catcher key={pathname}>
        <Suspense fallback="Loading...">
          <Outlet />
        </Suspense>
      </Catcher>
      <footer>
        <h6>About this site</h6>
        <nav>
          <ul>
            {item('/', 'Posts')}
            {item('/about', 'About')}
            {item('/dashboard', 'Dashboard')}
          </ul>
        </nav>
      </footer>
    </>
  );
}

function Index() {
  const [params, setParams] = useSearchParams();
  const q = params.get('q') ?? '';
  const found = useApi('/posts').filter(({ title, body }) =>
    `${title}\n${body}`.toUpperCase().includes(q.toUpperCase()),
  );
  return (
    <>
      <h1>Blog posts</h1>
      <form onSubmit={(event) => event.preventDefault()}>
        <input
          type="search"
          title="Search"
          value={q}
          onChange={(event) => setParams({ q: event.target.value })}
        />
      </form>
      {found.length === 0 ? (
        <em>No matches</em>
      ) : (
        <p>
          Newest: <Link to={`/posts/${found.at(-1).id}`}>{found.at(-1).title}</Link>
        </p>
      )}
      <table>
        <tbody>
          {found.map(({ id, title }) => (
            <tr key={id}>
              <td>
                <Link to={`/posts/${id}/`}>{title}</Link>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function Article() {
  const post = useApi(`/posts/${useParams().id}`);
  if (!post) return <h1>Post not found</h1>;
  return (
    <article>
      <h1>{post.title}</h1>
      {post.body}
      <footer>Written by {post.author}</footer>
    </article>
  );
}

function Enter() {
  const [name, setName] = useState('');
  function enter() {
    document.cookie = `writer=${encodeURIComponent(name)}; path=/`;
    location.replace('/dashboard');
  }
  return (
    <form action={enter}>
      <label htmlFor="name">Name</label>
      <input
        id="name"
        required
        pattern=".*\S.*"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <button>Sign in</button>
    </form>
  );
}

function Guard() {
  const navigate = useNavigate();
  const name = writer();
  useEffect(() => {
    if (!name) void navigate('/login', { replace: true });
  }, [name, navigate]);
  return name ? <Office name={name} /> : null;
}

const shape = z.object({
  title: z.string().refine((text) => text.trim(), 'Title is required'),
  body: z.string().min(20, 'At least 20 characters, please'),
});

function Office({ name }) {
  const navigate = useNavigate();
  const client = useQueryClient();
  const { register, handleSubmit, formState } = useForm({ resolver: zodResolver(shape), mode: 'onTouched' });
  const { mutate, status } = useMutation({
    mutationFn: (values) =>
      json('/posts', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ ...values, author: name }),
      }),
    onSuccess(post) {
      client.removeQueries({ queryKey: ['/posts'] });
      setTimeout(() => void navigate(`/posts/${post.id}`), 600);
    },
  });
  function leave() {
    document.cookie = 'writer=; path=/; max-age=0';
    void navigate('/about');
  }
  return (
    <form noValidate onSubmit={handleSubmit((values) => mutate(values))}>
      <h1>Dashboard of {name}</h1>
      <button type="button" onClick={leave}>
        Sign out
      </button>
      <label>
        Title <input required autoFocus {...register('title')} />
      </label>
      <p>{formState.errors.title?.message}</p>
      <label>
        Body <textarea required {...register('body')} />
      </label>
      <p>{formState.errors.body?.message}</p>
      {status === 'error' && <p role="alert">Not saved.</p>}
      {status === 'success' && <p>Published!</p>}
      <button disabled={status === 'pending' || status === 'success'}>Publish</button>
    </form>
  );
}

export default function App() {
  return (
    <Routes>
      <Route path="/" element={<Frame />}>
        <Route index element={<Index />} />
        <Route path="about" element={<h1>About</h1>} />
        <Route path="posts">
          <Route path=":id" element={<Article />} />
        </Route>
        <Route path="login" element={<Enter />} />
        <Route path="dashboard" element={<Guard />} />
        <Route path="*" element={<h1>Page not found</h1>} />
      </Route>
    </Routes>
  );
}
