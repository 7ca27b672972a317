import { NavLink, Route, Routes } from 'react-router';
import './App.css';

export default function App() {
  return (
    <>
      {/* NavLink gives the current link aria-current="page" and the class "active". */}
      <nav className="menu">
        <NavLink to="/">Home</NavLink>
        <NavLink to="/products">Products</NavLink>
        <NavLink to="/about">About</NavLink>
      </nav>
      <main>
        <Routes>
          <Route path="/" element={<h1>Home</h1>} />
          <Route path="/products" element={<h1>Products</h1>} />
          <Route path="/about" element={<h1>About</h1>} />
        </Routes>
      </main>
    </>
  );
}
