import { createBrowserRouter, NavLink, Outlet } from 'react-router';
import { RouterProvider } from 'react-router/dom';

const highlight = ({ isActive }: { isActive: boolean }) => ({ color: isActive ? 'crimson' : 'navy' });

function Layout() {
  return (
    <>
      <h1>Corner shop</h1>
      <nav>
        <NavLink to="/" end style={highlight}>
          Go home
        </NavLink>
        <NavLink to="products" style={highlight}>
          Our products
        </NavLink>
        <NavLink to="about" style={highlight}>
          About us
        </NavLink>
      </nav>
      <Outlet />
    </>
  );
}

const router = createBrowserRouter([
  {
    path: '/',
    Component: Layout,
    HydrateFallback: () => <p>One moment</p>,
    children: [
      { index: true, element: <h2>Welcome home!</h2> },
      {
        path: 'products',
        loader: () => new Promise((resolve) => setTimeout(resolve, 900)),
        element: <h2>3 products</h2>,
      },
      { path: 'about', element: <h2>All about us</h2> },
      { path: '*', element: <h2>Not found</h2> },
    ],
  },
]);

export default function App() {
  return <RouterProvider router={router} />;
}
