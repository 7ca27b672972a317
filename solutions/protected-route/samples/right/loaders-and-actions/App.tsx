import {
  createBrowserRouter,
  Form,
  Link,
  type LoaderFunctionArgs,
  Outlet,
  redirect,
  replace,
  RouterProvider,
} from 'react-router';

let loggedIn = false;

function guard({ request }: LoaderFunctionArgs) {
  const { pathname, search } = new URL(request.url);
  return loggedIn ? null : redirect(`/login?next=${encodeURIComponent(pathname + search)}`);
}

const page = (title: string) => (
  <>
    <h1>{title}</h1>
    <Form method="post" action="/logout">
      <button>Logout</button>
    </Form>
  </>
);

const router = createBrowserRouter([
  {
    HydrateFallback: () => null,
    element: (
      <>
        <Outlet />
        <footer>
          <Link to="/profile">Profile</Link> <Link to="/settings">Settings</Link>
        </footer>
      </>
    ),
    children: [
      { path: '/', element: <h1>Home</h1> },
      { path: '/profile', loader: guard, element: page('Profile') },
      { path: '/settings', loader: guard, element: page('Settings') },
      {
        path: '/login',
        loader: () => (loggedIn ? replace('/profile') : null),
        action: ({ request }) => {
          loggedIn = true;
          return replace(new URL(request.url).searchParams.get('next') ?? '/profile');
        },
        element: (
          <Form method="post">
            <button>Login</button>
          </Form>
        ),
      },
      {
        path: '/logout',
        action: () => {
          loggedIn = false;
          return redirect('/');
        },
      },
    ],
  },
]);

export default function App() {
  return <RouterProvider router={router} />;
}
