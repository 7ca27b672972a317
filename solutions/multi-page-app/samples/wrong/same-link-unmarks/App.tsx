import { useEffect, useState } from 'react';
import { Link, NavLink, Route, Routes, useLocation, useNavigate } from 'react-router';
const pages = [
  ['/', 'Home'],
  ['/products', 'Products'],
  ['/about', 'About'],
];
export default function App() {
  const { pathname } = useLocation();
  const [on, setOn] = useState(pathname);
  useEffect(() => setOn(pathname), [pathname]);
  return (
    <>
      <nav>
        {pages.map(([to, n]) => (
          <Link
            key={to}
            to={to}
            onClick={() => setOn(on === to ? '' : to)}
            aria-current={on === to ? 'page' : undefined}
            style={{ fontWeight: on === to ? 700 : 400 }}
          >
            {n}
          </Link>
        ))}
      </nav>
      <Routes>
        {pages.map(([to, n]) => (
          <Route key={to} path={to} element={<h1>{n}</h1>} />
        ))}
      </Routes>
    </>
  );
}
