import { useEffect, useState } from 'react';
import { Link, Outlet, Route, Routes, useLocation, useNavigate, useSearchParams } from 'react-router';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

const useSession = create(persist(() => ({ token: '' }), { name: 'session' }));

function Guard() {
  const token = useSession((session) => session.token);
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    const query = new URLSearchParams({ to: pathname + search }).toString();
    if (!token) void navigate(`/login?${query}`, { replace: true });
  }, [token, pathname, search, navigate]);
  return token ? <Outlet /> : <p>Checking your profile…</p>;
}

function Login() {
  const [busy, setBusy] = useState(false);
  const [params] = useSearchParams();
  const navigate = useNavigate();
  useEffect(() => {
    if (useSession.getState().token) void navigate(params.get('to') ?? '/profile', { replace: true });
  }, [navigate, params]);

  async function logIn() {
    setBusy(true);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    useSession.setState({ token: String(Date.now()) });
    await navigate(params.get('to') ?? '/profile', { replace: true });
  }
  return (
    <>
      <p>Log in to see your profile and settings.</p>
      <button disabled={busy} onClick={logIn}>
        {busy ? 'One moment…' : 'Log in as a guest'}
      </button>
    </>
  );
}

export function App() {
  const token = useSession((session) => session.token);
  return (
    <>
      <header>
        <h1>Members' club</h1>
        <Link to="/">Home</Link>
        <Link to="/profile" aria-label="Profile">
          👤
        </Link>
        <Link to="/settings" aria-label="Settings">
          ⚙
        </Link>
        {token && <button onClick={() => useSession.setState({ token: '' })}>Log out</button>}
      </header>
      <Routes>
        <Route index element={<h2>Home</h2>} />
        <Route path="login" element={<Login />} />
        <Route element={<Guard />}>
          <Route path="profile" element={<h2>Profile</h2>} />
          <Route path="settings" element={<h2>Settings</h2>} />
        </Route>
      </Routes>
    </>
  );
}
