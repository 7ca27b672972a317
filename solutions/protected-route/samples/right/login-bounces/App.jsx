import { useReducer } from 'react';
import { Link, Navigate, useLocation, useRoutes } from 'react-router-dom';

export default function Site() {
  const [member, flip] = useReducer((value) => !value, false);
  const location = useLocation();
  const guarded = (title) =>
    member ? (
      <article>
        <h4>{title}</h4>
        <button aria-label="Log out" onClick={flip}>
          ⏻
        </button>
      </article>
    ) : (
      <Navigate to="/login" state={location.pathname + location.search} />
    );
  const page = useRoutes([
    {
      path: '/',
      element: (
        <>
          <h1>Homepage</h1>
          <Link to="/settings">Change your settings</Link>
        </>
      ),
    },
    { path: '/profile', element: guarded('Profile') },
    { path: '/settings', element: guarded('Settings') },
    {
      path: '/login',
      element: member ? (
        <Navigate to={location.state ?? '/profile'} />
      ) : (
        <button onClick={flip}>Login</button>
      ),
    },
  ]);
  return (
    <>
      <nav>
        <Link to="/settings">Settings</Link>
        <Link to="/profile">Profile</Link>
        {!member && <Link to="/login">Log in</Link>}
      </nav>
      {page}
    </>
  );
}
