import { useEffect, useState } from 'react';
import { Link, Navigate, Outlet, Route, Routes, useLocation, useNavigate } from 'react-router';

export default function App() {
  const [status, setStatus] = useState('unknown');
  const location = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    const timer = setTimeout(() => setStatus(sessionStorage.getItem('status') ?? 'out'), 400);
    return () => clearTimeout(timer);
  }, []);
  const change = (next) => {
    sessionStorage.setItem('status', next);
    setStatus(next);
  };
  const logIn = () => {
    change('in');
    void navigate(location.state?.from ?? '/profile', { replace: true });
  };
  if (status === 'unknown') return <p role="status">Loading</p>;

  const members = (
    <>
      <button onClick={() => change('out')}>Sign out now</button>
      <Outlet />
    </>
  );
  const away = <Navigate to="/login" replace state={{ from: location.pathname + location.search }} />;
  return (
    <>
      <nav>
        <Link to="/profile">Profile</Link>
        <Link to="/settings">Settings</Link>
        {status === 'out' && <button onClick={() => navigate('/login')}>Sign in</button>}
      </nav>
      <Routes>
        <Route path="/" element={<h1>Home</h1>} />
        <Route
          path="/login"
          element={
            status === 'in' ? (
              <Navigate to={location.state?.from ?? '/profile'} replace />
            ) : (
              <button onClick={logIn}>Sign in</button>
            )
          }
        />
        <Route element={status === 'in' ? members : away}>
          <Route path="/profile" element={<h1>Profile</h1>} />
          <Route path="/settings" element={<h1>Settings</h1>} />
        </Route>
      </Routes>
    </>
  );
}
