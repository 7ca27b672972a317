import { useEffect, useState } from 'react';
import { Link, Navigate, Route, Routes, useLocation, useNavigate } from 'react-router';
export default function App() {
  const [user, setUser] = useState(false);
  const l = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    if (!user && /^\/(profile|settings)/.test(l.pathname))
      localStorage.setItem('wanted', l.pathname + l.search);
  }, [l]);
  const page = (name: string) =>
    user ? (
      <>
        <h1>{name}</h1>
        <button onClick={() => setUser(false)}>Log out</button>
      </>
    ) : (
      <Navigate to="/login" replace />
    );
  const login = user ? (
    <Navigate to={localStorage.getItem('wanted') ?? '/profile'} replace />
  ) : (
    <button onClick={() => setUser(true)}>Log in</button>
  );
  return (
    <>
      <nav>
        <Link to="/profile">Profile</Link> <Link to="/settings">Settings</Link>
      </nav>
      <Routes>
        <Route path="/" element={<h1>Home</h1>} />
        <Route path="/login" element={login} />
        <Route path="/profile" element={page('Profile')} />
        <Route path="/settings" element={page('Settings')} />
      </Routes>
    </>
  );
}
