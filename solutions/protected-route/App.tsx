import { useState } from 'react';
import { Link, Navigate, Outlet, Route, Routes, useLocation } from 'react-router';

interface GuardProps {
  loggedIn: boolean;
  onLogOut: () => void;
}

function RequireLogin({ loggedIn, onLogOut }: GuardProps) {
  const { pathname, search } = useLocation();

  // Deciding while rendering means that the private page is never rendered at all.
  if (!loggedIn) return <Navigate to="/login" state={{ from: pathname + search }} replace />;

  return (
    <>
      <Outlet />
      <button type="button" onClick={onLogOut}>
        Log out
      </button>
    </>
  );
}

interface LoginProps {
  loggedIn: boolean;
  onLogIn: () => void;
}

function Login({ loggedIn, onLogIn }: LoginProps) {
  const state = useLocation().state as { from: string } | null;

  // Replacing takes /login out of the history, so Back skips it.
  if (loggedIn) return <Navigate to={state?.from ?? '/profile'} replace />;

  return (
    <>
      <h1>Welcome back</h1>
      <button type="button" onClick={onLogIn}>
        Log in
      </button>
    </>
  );
}

export default function App() {
  const [loggedIn, setLoggedIn] = useState(false);

  return (
    <>
      <nav>
        <Link to="/">Home</Link> <Link to="/profile">Profile</Link> <Link to="/settings">Settings</Link>
      </nav>
      <main>
        <Routes>
          <Route path="/" element={<h1>Home</h1>} />
          <Route path="/login" element={<Login loggedIn={loggedIn} onLogIn={() => setLoggedIn(true)} />} />
          <Route element={<RequireLogin loggedIn={loggedIn} onLogOut={() => setLoggedIn(false)} />}>
            <Route path="/profile" element={<h1>Profile</h1>} />
            <Route path="/settings" element={<h1>Settings</h1>} />
          </Route>
        </Routes>
      </main>
    </>
  );
}
