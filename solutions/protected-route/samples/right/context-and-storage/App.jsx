import { useState } from 'react';
import { BrowserRouter, Navigate, NavLink, Route, Routes, useLocation, useNavigate } from 'react-router-dom';
import { AuthProvider, useAuth } from './auth';

function Private({ children }) {
  const { user } = useAuth();
  const location = useLocation();
  if (!user) return <Navigate to="/login" replace state={{ from: location }} />;
  return children;
}

function Login() {
  const { user, signIn } = useAuth();
  const [wasIn] = useState(Boolean(user));
  const navigate = useNavigate();
  const from = useLocation().state?.from ?? '/profile';
  function submit(event) {
    event.preventDefault();
    signIn();
    void navigate(from, { replace: true });
  }
  if (wasIn) return <Navigate to={from} replace />;
  return (
    <form onSubmit={submit}>
      <h2>Login</h2>
      <input placeholder="Nickname (optional)" />
      <input type="submit" value="Sign in" />
    </form>
  );
}

function Page({ title }) {
  const { signOut } = useAuth();
  const navigate = useNavigate();
  function leave() {
    if (!confirm('Really?')) return;
    signOut();
    void navigate('/');
  }
  return (
    <section>
      <h2>{title}</h2>
      <button onClick={leave}>Sign out</button>
    </section>
  );
}

export default function App() {
  return (
    <AuthProvider>
      <BrowserRouter>
        <NavLink to="/">Home</NavLink>
        <NavLink to="/profile">My profile</NavLink>
        <NavLink to="/settings">Account settings</NavLink>
        <Routes>
          <Route path="/" element={<h2>Welcome home</h2>} />
          <Route path="/login" element={<Login />} />
          <Route
            path="/profile"
            element={
              <Private>
                <Page title="Your profile" />
              </Private>
            }
          />
          <Route
            path="/settings"
            element={
              <Private>
                <Page title="Your settings" />
              </Private>
            }
          />
        </Routes>
      </BrowserRouter>
    </AuthProvider>
  );
}
