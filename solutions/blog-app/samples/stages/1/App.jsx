import { NavLink, Route, Routes } from 'react-router';

function Posts() {
  return <h1>Posts</h1>;
}

export default function App() {
  return (
    <>
      <nav>
        <NavLink to="/">Posts</NavLink>
        <NavLink to="/about">About</NavLink>
      </nav>
      <Routes>
        <Route path="/" element={<Posts />} />
        <Route path="/about" element={<h1>About</h1>} />
        <Route path="*" element={<h1>Not found</h1>} />
      </Routes>
    </>
  );
}
