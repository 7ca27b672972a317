import { Link, NavLink, Outlet, Route, Routes } from 'react-router';
import styles from './App.module.css';

const pages = [
  { to: '/', name: 'Home' },
  { to: '/products', name: 'Products' },
  { to: '/about', name: 'About' },
];

function Shell() {
  return (
    <>
      <nav aria-label="Breadcrumb">
        <Link to="/">Shop</Link>
      </nav>
      <nav className={styles.drawer}>
        {pages.map(({ to, name }) => (
          <a key={to} href={to}>
            {name}
          </a>
        ))}
      </nav>
      <nav aria-label="Main">
        <Link to="/">Corner shop</Link>
        {pages.map(({ to, name }) => (
          <NavLink key={to} to={to} className={({ isActive }) => (isActive ? styles.on : styles.off)}>
            {name}
          </NavLink>
        ))}
      </nav>
      <Outlet />
      <footer>
        <nav aria-label="Footer">
          {pages.map(({ to, name }) => (
            <Link key={to} to={to}>
              {name}
            </Link>
          ))}
        </nav>
      </footer>
    </>
  );
}

export default function App() {
  return (
    <Routes>
      <Route element={<Shell />}>
        {pages.map(({ to, name }) => (
          <Route key={to} path={to} element={<h1>{name} page</h1>} />
        ))}
      </Route>
    </Routes>
  );
}
