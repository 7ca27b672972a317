import { createBrowserRouter, NavLink, Outlet, RouterProvider, useMatches } from 'react-router-dom';

function Layout() {
  const { title } = useMatches().at(-1).handle;
  return (
    <>
      <nav>
        <NavLink to="/">Home</NavLink>
        <NavLink to="/products">Products</NavLink>
        <NavLink to="/about">About</NavLink>
      </nav>
      <h1>{title}</h1>
      <Outlet />
    </>
  );
}

const router = createBrowserRouter([
  {
    element: <Layout />,
    children: [
      { path: '/', handle: { title: 'Home' }, element: <p>Come in.</p> },
      { path: '/products', handle: { title: 'Products' }, element: <p>Sold out.</p> },
      { path: '/about', handle: { title: 'About' }, element: <p>A made-up shop.</p> },
    ],
  },
]);

export default () => <RouterProvider router={router} />;
