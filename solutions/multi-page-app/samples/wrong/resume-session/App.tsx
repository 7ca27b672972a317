import { useEffect, useState } from 'react';
import { Link, NavLink, Route, Routes, useLocation, useNavigate } from 'react-router';
const pages = [
  ['/', 'Home'],
  ['/products', 'Products'],
  ['/about', 'About'],
];
export default function App() {
  const { pathname } = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    const to = sessionStorage.getItem('tab');
    if (to) navigate(to, { replace: true });
  }, []);
  return (
    <>
      <nav>
        {pages.map(([to, n]) => (
          <NavLink
            key={to}
            to={to}
            onClick={() => sessionStorage.setItem('tab', to)}
            style={({ isActive }) => ({ fontWeight: isActive ? 700 : 400 })}
          >
            {n}
          </NavLink>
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
