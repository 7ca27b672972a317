import { lazy, Suspense } from 'react';
import { NavLink, Route, Routes } from 'react-router-dom';

const Products = lazy(() => import('./pages/Products'));
const About = lazy(() => import('./pages/About'));

const links = [
  ['/', 'Home', '🏠'],
  ['/products', 'Products', '📦'],
  ['/about', 'About', '💬'],
];

export default function App() {
  return (
    <>
      <nav>
        {links.map(([to, label, icon]) => (
          <NavLink key={to} to={to} aria-label={label} className={() => 'icon'}>
            {({ isActive }) => <span className={isActive ? 'ring' : undefined}>{icon}</span>}
          </NavLink>
        ))}
      </nav>
      <Suspense fallback={<p>Loading</p>}>
        <Routes>
          <Route index element={<h1>Home</h1>} />
          <Route path="products" element={<Products />} />
          <Route path="about" element={<About />} />
        </Routes>
      </Suspense>
    </>
  );
}
