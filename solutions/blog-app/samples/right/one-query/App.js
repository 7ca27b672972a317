import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useRef } from 'react';
import { useForm } from 'react-hook-form';
import {
  Link,
  Navigate,
  NavLink,
  useLocation,
  useNavigate,
  useParams,
  useRoutes,
  useSearchParams,
} from 'react-router';
import { toast, Toaster } from 'sonner';
import { z } from 'zod';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

const URL = 'https://jsonplaceholder.typicode.com/posts';

const useWriter = create(
  persist(() => ({ name: '' }), {
    name: 'writer',
    merge: (stored) => ({ name: typeof stored?.name === 'string' ? stored.name : '' }),
  }),
);

async function call(options) {
  const response = await fetch(URL, options);
  if (response.status >= 400) throw new Error(response.statusText);
  return response.json();
}

function WithPosts({ children }) {
  const { data, status } = useQuery({
    queryKey: ['all'],
    queryFn: () => call(),
    staleTime: Infinity,
    retry: false,
  });
  if (status === 'success') return children(data);
  return status === 'pending' ? (
    <div role="status" aria-label="Loading" />
  ) : (
    <div role="alert">Try again later.</div>
  );
}

function Header() {
  const [params] = useSearchParams();
  const { pathname } = useLocation();
  const navigate = useNavigate();
  const name = useWriter((state) => state.name);
  return (
    <header>
      <nav>
        <NavLink to="/">Quill</NavLink> <NavLink to="/">Posts</NavLink> <NavLink to="/about">About</NavLink>{' '}
        {name && <NavLink to="/dashboard">Dashboard</NavLink>}
      </nav>
      <input
        aria-label="Search by title or author name"
        value={params.get('q') ?? ''}
        onChange={(event) =>
          navigate(`/?q=${encodeURIComponent(event.target.value)}`, { replace: pathname === '/' })
        }
      />
      {name ? <span>{name}</span> : <button onClick={() => navigate('/login')}>Log in</button>}
    </header>
  );
}

function Home() {
  const q = (useSearchParams()[0].get('q') ?? '').trim().toLowerCase();
  const fits = (post) => [post.title, post.author].some((text) => text.toLowerCase().includes(q));
  return (
    <>
      <h1>Posts</h1>
      <WithPosts>
        {(posts) => (
          <ol>
            {posts.map((post) => (
              <li key={post.id} hidden={!fits(post)}>
                <Link to={`/posts/${post.id}`}>{post.title}</Link>{' '}
                <Link to={`/posts/${post.id}`} aria-label={`Read ${post.title}`}>
                  Read
                </Link>
              </li>
            ))}
            {!posts.some(fits) && <li>No posts here</li>}
          </ol>
        )}
      </WithPosts>
    </>
  );
}

function Post() {
  const { id } = useParams();
  return (
    <WithPosts>
      {(posts) => {
        const post = posts.find((one) => String(one.id) === id);
        if (!post) return <Missing />;
        return (
          <>
            <h1>
              {post.title} <small>by {post.author}</small>
            </h1>
            <p>{post.body}</p>
            <aside>{posts.map((other) => other !== post && <h3 key={other.id}>{other.title}</h3>)}</aside>
          </>
        );
      }}
    </WithPosts>
  );
}

const Missing = () => <p>Sorry, not found.</p>;

function Login() {
  const box = useRef();
  return (
    <>
      <input ref={box} aria-label="Pen name" />
      <button onClick={() => useWriter.setState({ name: box.current.value.trim() })}>Log in</button>
    </>
  );
}

const RULES = { title: z.string().trim().min(1), body: z.string().min(20) };

function Dashboard({ name }) {
  const client = useQueryClient();
  const navigate = useNavigate();
  const { register, handleSubmit, formState } = useForm();
  const isSending = useRef(false);
  const checked = (field) => register(field, { validate: (text) => RULES[field].safeParse(text).success });

  async function publish(values) {
    if (isSending.current) return;
    isSending.current = true;
    try {
      const post = await call({
        method: 'post',
        headers: { 'Content-Type': 'application/json; charset=UTF-8' },
        body: JSON.stringify({ author: name, ...values }),
      });
      client.setQueryData(['all'], (posts) => posts && [post, ...posts]);
      void navigate(`/posts/${post.id}`);
    } catch {
      isSending.current = false;
      toast('Publishing failed');
    }
  }

  return (
    <>
      <h1>Dashboard</h1>
      <input placeholder="Title" {...checked('title')} />
      <textarea placeholder="Body" {...checked('body')} />
      <ul>
        {formState.errors.title && <li role="alert">The title is required</li>}
        {formState.errors.body && <li role="alert">Use at least 20 characters</li>}
      </ul>
      <button aria-disabled={formState.isSubmitting} onClick={(event) => handleSubmit(publish)(event)}>
        Publish post
      </button>
      <button onClick={() => useWriter.setState({ name: '' })}>Logout</button>
    </>
  );
}

export default function App() {
  const name = useWriter((state) => state.name);
  const page = useRoutes([
    { path: '/', element: <Home /> },
    { path: '/about', element: <h1>About Quill</h1> },
    { path: '/posts/:id', element: <Post /> },
    { path: '/login', element: name ? <Navigate replace to="/dashboard" /> : <Login /> },
    { path: '/dashboard', element: name ? <Dashboard name={name} /> : <Navigate replace to="/login" /> },
    { path: '*', element: <Missing /> },
  ]);
  return (
    <>
      <Header />
      <main>{page}</main>
      <Toaster />
    </>
  );
}
