import { Component } from 'react';
import { Route, Routes, useLocation, useNavigate } from 'react-router';
import './tabs.css';

function Tabs() {
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const tab = (path, label) => (
    <a
      href={path}
      aria-current={pathname === path ? 'page' : undefined}
      onClick={(event) => {
        event.preventDefault();
        setTimeout(() => navigate(path, { replace: window.location.pathname === path }), 300);
      }}
    >
      {label}
    </a>
  );
  return (
    <nav>
      {tab('/', 'Home')} | {tab('/products', 'Products')} | {tab('/about', 'About')}
    </nav>
  );
}

export default class App extends Component {
  render() {
    return (
      <Routes>
        <Route
          path="*"
          element={
            <>
              <Routes>
                <Route index element={<h2>Home</h2>} />
                <Route path="products" element={<h2>Products</h2>} />
                <Route path="about" element={<h2>About</h2>} />
              </Routes>
              <Tabs />
            </>
          }
        />
      </Routes>
    );
  }
}
