import { zodResolver } from '@hookform/resolvers/zod';
import {
  keepPreviousData,
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import axios from 'axios';
import { useEffect, useRef, useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import {
  BrowserRouter,
  Link,
  NavLink,
  Route,
  Routes,
  useLocation,
  useNavigate,
  useParams,
  useSearchParams,
} from 'react-router-dom';
import { z } from 'zod';
import { AuthProvider, RequireUser, useAuth } from './auth';

const api = axios.create({ baseURL: 'https://jsonplaceholder.typicode.com' });
const client = new QueryClient({ defaultOptions: { queries: { staleTime: 300000 } } });
const schema = z.object({
  title: z.string().trim().nonempty('Title is required'),
  body: z.string().min(20, 'Body must be at least 20 characters'),
});

const Spinner = () => <div aria-busy="true" />;

function Posts() {
  const [params, setParams] = useSearchParams();
  const location = useLocation();
  const q = params.get('q') || '';
  const [text, setText] = useState(q);
  const timer = useRef();
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect
    setText(q);
    return () => clearTimeout(timer.current);
  }, [q, location]);
  const posts = useQuery({
    queryKey: ['posts', { q }],
    queryFn: ({ signal }) => api.get('/posts', { params: { q }, signal }).then((reply) => reply.data),
    placeholderData: keepPreviousData,
  });

  function type({ target: { value } }) {
    setText(value);
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setParams(value ? { q: value } : {}), 400);
  }

  return (
    <section>
      <h2>Latest posts</h2>
      <label>
        Search posts <input value={text} onChange={type} />
      </label>
      {posts.isFetching && <Spinner />}
      {posts.error && <p>Failed: {posts.error.message}</p>}
      {posts.data && <p role="status">{posts.data.length || 'No'} matches</p>}
      {posts.data?.map((post) => (
        <Link key={post.id} to={'/posts/' + post.id}>
          <h3>{post.title}</h3>
          <small>{post.author}</small>
        </Link>
      ))}
    </section>
  );
}

function Post() {
  const id = Number(useParams().postId);
  const { data, error } = useQuery({
    queryKey: ['post', id],
    queryFn: async () => (await api.get(`/posts/${id}`)).data,
  });
  if (error)
    return <p role="alert">{error.response?.status === 404 ? 'Post not found' : 'Error loading the post'}</p>;
  if (!data) return <Spinner />;
  return (
    <section>
      <h2>{data.title}</h2>
      <pre>{data.body}</pre>
      <i>{data.author}</i>
    </section>
  );
}

function Login() {
  const { setUser } = useAuth();
  const navigate = useNavigate();
  const { register, handleSubmit } = useForm();
  async function logIn({ name }) {
    await new Promise((done) => setTimeout(done, 500));
    setUser({ name });
    void navigate('/dashboard', { replace: true });
  }
  return (
    <form onSubmit={handleSubmit(logIn)}>
      <h2>Log in to see your dashboard</h2>
      <input placeholder="Name" {...register('name', { validate: (name) => name.trim() !== '' })} />
      <button>Log in</button>
    </form>
  );
}

function Dashboard() {
  const { user, setUser } = useAuth();
  const navigate = useNavigate();
  const form = useForm({
    resolver: zodResolver(schema),
    mode: 'onBlur',
    defaultValues: { title: '', body: '' },
  });
  const save = useMutation({
    mutationFn: (values) => api.post('/posts', { ...values, author: user.name, userId: 1 }),
    retry: 3,
    onSuccess({ data }) {
      client.setQueryData(['post', data.id], data);
      void client.invalidateQueries({ queryKey: ['posts'] });
      form.reset();
      void navigate(`/posts/${data.id}`, { replace: true });
    },
  });
  const field = (name, Box) => (
    <Controller
      name={name}
      control={form.control}
      render={({ field, fieldState }) => (
        <label>
          {name} <Box {...field} /> {fieldState.error?.message}
        </label>
      )}
    />
  );
  return (
    <section>
      <h2>Dashboard</h2>
      <p>Hello, {user.name}!</p>
      <button onClick={() => confirm('Log out?') && setUser(null)}>Log out</button>
      <form onSubmit={form.handleSubmit((values) => save.mutate(values))}>
        {field('title', 'input')}
        {field('body', 'textarea')}
        <button disabled={!form.formState.isValid || save.isPending}>
          {save.isPending ? 'Saving…' : 'Publish'}
        </button>
        {save.isError && <p>Saving failed.</p>}
      </form>
    </section>
  );
}

export default function App() {
  return (
    <QueryClientProvider client={client}>
      <AuthProvider>
        <BrowserRouter>
          <h1>My blog</h1>
          <nav>
            <NavLink to="/">Posts</NavLink> <NavLink to="/about">About</NavLink>{' '}
            <NavLink to="/dashboard">Dashboard</NavLink>
          </nav>
          <Routes>
            <Route path="/" element={<Posts />} />
            <Route path="/about" element={<h2>About</h2>} />
            <Route path="/posts/:postId" element={<Post />} />
            <Route path="/login" element={<Login />} />
            <Route element={<RequireUser />}>
              <Route path="/dashboard" element={<Dashboard />} />
            </Route>
            <Route path="*" element={<h2>404 Not Found</h2>} />
          </Routes>
        </BrowserRouter>
      </AuthProvider>
    </QueryClientProvider>
  );
}
