import { zodResolver } from '@hookform/resolvers/zod';
import { QueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { useForm } from 'react-hook-form';
import {
  createBrowserRouter,
  data,
  Form,
  isRouteErrorResponse,
  Link,
  NavLink,
  Outlet,
  redirect,
  replace,
  RouterProvider,
  useActionData,
  useLoaderData,
  useNavigation,
  useRouteError,
  useSubmit,
} from 'react-router';
import * as z from 'zod';

const API = 'https://jsonplaceholder.typicode.com/posts';
const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
const User = z.object({ name: z.string() });
const Values = z.object({
  title: z.string().regex(/\S/, 'Give it a title'),
  body: z.string().trim().min(20, 'Too short'),
});

type Post = { id: number; title: string; body: string; author: string };

function user() {
  try {
    return User.parse(JSON.parse(sessionStorage.getItem('user')!));
  } catch {
    return null;
  }
}

function get(path: string) {
  return client.fetchQuery({
    queryKey: ['posts', path],
    async queryFn() {
      const response = await fetch(API + path);
      if (!response.ok) throw data(null, response.status);
      return response.json();
    },
  });
}

function Shell() {
  const navigation = useNavigation();
  return (
    <>
      <nav>
        <NavLink to="/">All posts</NavLink> <NavLink to="/about">About these posts</NavLink>{' '}
        {user() ? <NavLink to="/dashboard">My dashboard</NavLink> : <Link to="/login">Sign in</Link>}
      </nav>
      {navigation.state === 'loading' && <progress />}
      <Outlet />
    </>
  );
}

function Trouble() {
  const error = useRouteError();
  return (
    <h1>
      {isRouteErrorResponse(error) && error.status === 404 ? 'Error 404: not found' : 'Something went wrong'}
    </h1>
  );
}

function List() {
  const { posts, q } = useLoaderData<{ posts: Post[]; q: string }>();
  const submit = useSubmit();
  const box = useRef<HTMLInputElement>(null);
  const isIdle = useNavigation().state === 'idle';
  useEffect(() => {
    if (isIdle) box.current!.value = q;
  }, [q, isIdle]);
  return (
    <>
      <h1>Posts</h1>
      <Form role="search" onChange={(event) => void submit(event.currentTarget)}>
        <input ref={box} name="q" type="search" placeholder="Search" defaultValue={q} />
      </Form>
      {posts.length === 0 && <p>No results</p>}
      {posts.map((post) => (
        <article key={post.id}>
          <h2>
            <Link to={`posts/${post.id}`}>{post.title}</Link>
          </h2>
          <p>{post.body}</p>
        </article>
      ))}
    </>
  );
}

function One() {
  const post = useLoaderData<Post>();
  return (
    <>
      <h1>{post.title}</h1>
      <address>{post.author}</address>
      {post.body.split('\n').map((line) => (
        <p key={line}>{line}</p>
      ))}
    </>
  );
}

function SignIn() {
  return (
    <Form method="post" replace>
      <input name="name" aria-label="Your name" required />
      <button>Sign in</button>
      {useActionData()}
    </Form>
  );
}

function Desk() {
  const { name } = useLoaderData<{ name: string }>();
  const { register, handleSubmit, formState } = useForm({ resolver: zodResolver(Values), mode: 'onChange' });
  const submit = useSubmit();
  const isBusy = useNavigation().state !== 'idle';
  return (
    <>
      <h1>{name}'s dashboard</h1>
      <Form method="post" action="/logout">
        <button>Sign out</button>
      </Form>
      <form
        onSubmit={handleSubmit((values) =>
          submit({ ...values, author: name }, { method: 'post', encType: 'application/json' }),
        )}
      >
        <fieldset disabled={isBusy}>
          {(['title', 'body'] as const).map((field) => (
            <p key={field}>
              <label htmlFor={field}>Post {field}</label>
              <textarea
                id={field}
                aria-invalid={field in formState.errors}
                aria-errormessage={`${field}-why`}
                {...register(field)}
              />
              <span id={`${field}-why`}>{formState.errors[field]?.message}</span>
            </p>
          ))}
          <input type="submit" value="Publish" />
        </fieldset>
        <p role="alert">{useActionData()}</p>
      </form>
    </>
  );
}

const router = createBrowserRouter([
  {
    Component: Shell,
    children: [
      {
        ErrorBoundary: Trouble,
        hydrateFallbackElement: <p>Loading</p>,
        children: [
          {
            index: true,
            Component: List,
            async loader({ request }) {
              const q = new URL(request.url).searchParams.get('q') ?? '';
              return { q, posts: await get(`?${new URLSearchParams({ q }).toString()}`) };
            },
          },
          { path: 'about', element: <h2>About us</h2> },
          { path: 'posts/:id', Component: One, loader: ({ params }) => get(`/${params.id}`) },
          {
            path: 'login',
            Component: SignIn,
            async action({ request }) {
              const name = ((await request.formData()).get('name') as string).trim();
              if (!name) return 'Who are you?';
              sessionStorage.setItem('user', JSON.stringify({ name }));
              return replace('/dashboard');
            },
          },
          { path: 'logout', action: () => (sessionStorage.clear(), redirect('/')) },
          {
            path: 'dashboard',
            Component: Desk,
            loader: () => user() ?? replace('/login'),
            async action({ request }) {
              const sent = {
                method: 'POST',
                headers: { 'content-type': 'application/json' },
                body: await request.text(),
              };
              const response = await fetch(API, sent).catch(() => undefined);
              if (!response?.ok) return 'Your post was not saved.';
              await client.invalidateQueries();
              return redirect(`/posts/${(await response.json()).id}`);
            },
          },
          { path: '*', element: <p>Not found</p> },
        ],
      },
    ],
  },
]);

export default function App() {
  return <RouterProvider router={router} />;
}
