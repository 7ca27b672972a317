import { BrowserRouter, Link, Route, Routes, useLocation } from 'react-router-dom';

function Item({ to, label }) {
  const { pathname } = useLocation();
  const current = pathname === to;
  return (
    <li className={current ? 'item item-on' : 'item'}>
      <Link to={to} aria-current={current ? 'page' : false}>
        {label}
      </Link>
    </li>
  );
}

function Page({ title }) {
  return (
    <>
      <nav>
        <ul>
          <Item to="/about" label="ABOUT" />
          <Item to="/products" label="PRODUCTS" />
          <Item to="/" label="HOME" />
          <li>
            <a href="#contact">Contact</a>
          </li>
        </ul>
      </nav>
      <h3>{title}</h3>
      <p>
        Read about our products, or go <Link to="/">home</Link>.
      </p>
    </>
  );
}

export function App() {
  return (
    <BrowserRouter>
      <Routes>
        <Route path="/" element={<Page title="Homepage" />} />
        <Route path="/products" element={<Page title="products" />} />
        <Route path="/about" element={<Page title="about" />} />
      </Routes>
    </BrowserRouter>
  );
}
