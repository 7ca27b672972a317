import { Routes, Route, NavLink, Link } from 'react-router-dom';
const Home = () => <h1>Home</h1>;
const Products = () => <h1>Products</h1>;
const About = () => <h1>About</h1>;
export default function App() {
  return (
    <div>
      <nav>
        <NavLink to="/">Home</NavLink>
        <NavLink to="/products">Products</NavLink>
        <NavLink to="/about">About</NavLink>
        <Link to="/" aria-label="Acme, home of anvils">
          A
        </Link>
      </nav>
      <Routes>
        <Route path="/" element={<Home />} />
        <Route path="/products" element={<Products />} />
        <Route path="/about" element={<About />} />
      </Routes>
    </div>
  );
}
