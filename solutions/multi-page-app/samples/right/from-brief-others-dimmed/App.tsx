import { Link, Route, Routes, useLocation, useNavigate } from 'react-router';
import './app.css';
export default function App() {
  const { pathname } = useLocation();
  const navigate = useNavigate();
  const link = (to: string, label: string) => (
    <a
      href={to}
      aria-current={pathname === to ? 'page' : undefined}
      onClick={(e) => {
        e.preventDefault();
        void navigate(to, { replace: pathname === to });
      }}
    >
      {label}
    </a>
  );
  return (
    <>
      <nav className="menu">
        {link('/', 'Home')}
        {link('/products', 'Products')}
        {link('/about', 'About')}
      </nav>
      <Routes>
        <Route path="/" element={<h1>Home</h1>} />
        <Route path="/products" element={<h1>Products</h1>} />
        <Route
          path="/about"
          element={
            <>
              <h1>About</h1>
              <Link to="/">Back home</Link>
            </>
          }
        />
      </Routes>
    </>
  );
}
