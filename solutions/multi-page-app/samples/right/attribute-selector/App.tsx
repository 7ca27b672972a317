import { Link, useMatch, useRoutes } from 'react-router';
import './menu.css';

function MenuLink({ to, children }: { to: string; children: string }) {
  const match = useMatch(to);
  return (
    <Link to={to} aria-current={match ? 'page' : undefined}>
      {children}
    </Link>
  );
}

export default function Site() {
  const page = useRoutes([
    { path: '/', element: <h1>Home</h1> },
    { path: '/products/*', element: <h1>Products</h1> },
    { path: '/about', element: <h1>About</h1> },
  ]);
  return (
    <div>
      <div role="navigation">
        <MenuLink to="/">Home</MenuLink>
        <MenuLink to="/products">Products</MenuLink>
        <MenuLink to="/about">About</MenuLink>
      </div>
      {page}
    </div>
  );
}
