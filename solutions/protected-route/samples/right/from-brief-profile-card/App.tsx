import {
  createBrowserRouter,
  Form,
  NavLink,
  Outlet,
  redirect,
  replace,
  RouterProvider,
  useFetcher,
  useLocation,
  useNavigation,
} from 'react-router';
const wait = (ms: number) => new Promise((r) => setTimeout(r, ms));
const isIn = () => sessionStorage.getItem('user') !== null;
function guard({ request }: { request: Request }) {
  if (isIn()) return null;
  const url = new URL(request.url);
  throw redirect('/login?' + new URLSearchParams({ from: url.pathname + url.search }));
}
function Login() {
  const from = new URLSearchParams(useLocation().search).get('from') ?? '/profile';
  const busy = useNavigation().formData != null;
  return (
    <Form method="post" replace>
      <p>You must log in to view {from}</p>
      <input type="hidden" name="to" value={from} />
      <button disabled={busy}>{busy ? 'Logging in…' : 'Login'}</button>
    </Form>
  );
}
function Private({ title }: { title: string }) {
  const fetcher = useFetcher();
  return (
    <>
      <h2>Your {title}</h2>
      <fetcher.Form method="post" action="/logout">
        <button>Sign out</button>
      </fetcher.Form>
    </>
  );
}
const router = createBrowserRouter([
  {
    path: '/',
    HydrateFallback: () => null,
    element: (
      <>
        <h1>Auth example</h1>
        <NavLink to="/profile">Profile</NavLink>
        <NavLink to="/settings">Settings</NavLink>
        <Outlet />
      </>
    ),
    children: [
      {
        index: true,
        element: (
          <>
            <h2>Home</h2>
            <h3>Your profile</h3>
            <p>Log in to see it.</p>
          </>
        ),
      },
      {
        path: 'login',
        Component: Login,
        loader: () => (isIn() ? replace('/profile') : null),
        action: async ({ request }) => {
          const to = (await request.formData()).get('to') as string;
          await wait(500);
          sessionStorage.setItem('user', 'sam');
          return replace(to);
        },
      },
      { path: 'profile', loader: guard, element: <Private title="profile" /> },
      { path: 'settings', loader: guard, element: <Private title="settings" /> },
    ],
  },
  {
    path: '/logout',
    action: () => {
      sessionStorage.clear();
      return redirect('/');
    },
  },
]);
export default () => <RouterProvider router={router} />;
